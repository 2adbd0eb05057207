#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>
#include <QTemporaryDir>
#include <QTest>
#include <csignal>

#include "core/io/files.h"
#include "tests/core/io/reading_support.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

class FilesTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    std::filesystem::path path(const std::string& name) const {
        return folder_.path().toStdString() + "/" + name;
    }

    /// A limit on the size of files fails a write part-way, as a full disk does, even for root.
    std::string errorOfSavingToAFullDisk(const std::string& name) const {
        rlimit before{};
        getrlimit(RLIMIT_FSIZE, &before);
        const rlimit small{1000, before.rlim_max};
        const auto handler = std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &small);
        std::string error = inputErrorOf([&] { writeFileAtomically(path(name), std::string(5000, 'x')); });
        setrlimit(RLIMIT_FSIZE, &before);
        std::signal(SIGXFSZ, handler);
        return error;
    }

    std::pair<uid_t, gid_t> ownerAndGroupOf(const std::string& name) const {
        struct stat status {};
        stat(path(name).c_str(), &status);
        return {status.st_uid, status.st_gid};
    }

private Q_SLOTS:
    void aFailedSaveLeavesTheOldFileWhole() {
        writeFileAtomically(path("桁架 ü.truss"), "old");
        VERIFY_MENTIONS(errorOfSavingToAFullDisk("桁架 ü.truss"), "桁架 ü.truss cannot be written");
        QCOMPARE(readFile(path("桁架 ü.truss")), "old");
        QCOMPARE(QDir(folder_.path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
        VERIFY_MENTIONS(inputErrorOf([&] { writeFileAtomically(path("none/a"), "new"); }),
                        "cannot be written");
        VERIFY_MENTIONS(inputErrorOf([&] { writeFileAtomically(path(""), "new"); }), "cannot be written");
    }

    void savingKeepsLinksAndPermissions() {
        using std::filesystem::perms;
        writeFileAtomically(path("target"), "old");
        permissions(path("target"), perms::owner_read | perms::owner_write);
        create_symlink(path("target"), path("link"));
        writeFileAtomically(path("link"), "new");
        QVERIFY(is_symlink(path("link")));
        QCOMPARE(readFile(path("target")), "new");
        QVERIFY(status(path("target")).permissions() == (perms::owner_read | perms::owner_write));
    }

    void savingKeepsTheOwnerGroupAndAttributes() {
        writeFileAtomically(path("shared"), "old");
        // Only root may give the file away, and not every file system has attributes.
        const bool isGivenAway = chown(path("shared").c_str(), 1234, 5678) == 0;
        const bool isMarked = setxattr(path("shared").c_str(), "user.job", "J42", 3, 0) == 0;
        const auto before = ownerAndGroupOf("shared");
        QCOMPARE(before.first == 1234, isGivenAway);
        writeFileAtomically(path("shared"), "new");
        QCOMPARE(readFile(path("shared")), "new");
        QVERIFY(ownerAndGroupOf("shared") == before);
        QCOMPARE(getxattr(path("shared").c_str(), "user.job", nullptr, 0) == 3, isMarked);
    }

    void savingThroughADanglingLinkMakesItsFile() {
        create_directories(path("jobs"));
        std::filesystem::create_symlink("roof.truss", path("jobs/latest"));
        std::filesystem::create_symlink("jobs/latest", path("dangling"));
        writeFileAtomically(path("dangling"), "new");
        QVERIFY(is_symlink(path("dangling")) && is_symlink(path("jobs/latest")));
        QCOMPARE(readFile(path("jobs/roof.truss")), "new");

        std::filesystem::create_symlink("nowhere/roof.truss", path("lost"));
        std::filesystem::create_symlink("loop", path("loop"));
        for (const char* name : {"lost", "loop"}) {
            VERIFY_MENTIONS(inputErrorOf([&] { writeFileAtomically(path(name), "new"); }),
                            "cannot be written");
            QVERIFY(is_symlink(path(name)));
        }
    }

    void aFileOfTwoNamesStaysOneFile() {
        writeFileAtomically(path("first"), "old text");
        create_hard_link(path("first"), path("second"));
        for (const char* text : {"a longer text than before", "short"}) {
            writeFileAtomically(path("first"), text);
            QCOMPARE(readFile(path("second")), text);
        }
        VERIFY_MENTIONS(errorOfSavingToAFullDisk("first"), "first cannot be written");
        QCOMPARE(readFile(path("second")), "short");
        QVERIFY(QDir(folder_.path()).entryList({"*.tmp"}, QDir::Files | QDir::Hidden).isEmpty());
    }

    void refusesWhatCannotBeRead() {
        writeFileAtomically(path("huge"), "");
        resize_file(path("huge"), kMaxFileBytes + 1);
        VERIFY_MENTIONS(inputErrorOf([&] { readFile(path("huge")); }), "larger than the limit of 256 MB");
        VERIFY_MENTIONS(inputErrorOf([&] { readFile(path("absent")); }), "absent cannot be read");
        VERIFY_MENTIONS(inputErrorOf([&] { readFile(path("")); }), "cannot be read");
    }

    void includesOnlyFromItsOwnFolder() {
        create_directories(path("deck/parts"));
        writeFileAtomically(path("outside.inp"), "*NODE\n");
        writeFileAtomically(path("deck/parts/nodes.inp"), "1, 0, 0\n2, oops\n");
        const auto errorOf = [&](const std::string& text) {
            writeFileAtomically(path("deck/main.inp"), text);
            return inputErrorOf([&] { importModel(std::array{importSourceOf(path("deck/main.inp"))}); });
        };
        VERIFY_MENTIONS(errorOf("*NODE, INPUT=parts\\nodes.inp\n"),
                        "nodes.inp, line 2: value 2 must be a number");
        VERIFY_MENTIONS(errorOf("*INCLUDE, INPUT=../outside.inp\n"), "must be in this file's folder");
        VERIFY_MENTIONS(errorOf("*INCLUDE, INPUT=main.inp\n"), "deeper than the limit");
        VERIFY_MENTIONS(errorOf("BEGIN BULK\nINCLUDE 'absent.bdf'\nENDDATA\n"),
                        "line 2: the included file \"absent.bdf\" is missing");
    }
};

TRUSSFRONT_TEST(FilesTest)

} // namespace trussfront::test

#include "files_test.moc"
