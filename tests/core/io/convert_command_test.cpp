#include <QTemporaryDir>
#include <QTest>

#include "core/io/files.h"
#include "tests/core/io/reading_support.h"
#include "tests/support/command_line.h"
#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

class ConvertCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QString path(const char* name) const { return folder_.filePath(name); }
    static QString source(const char* name) { return QString::fromStdString(sourcePath(name)); }

private Q_SLOTS:
    void asksForUnitsAndSaysWhatItAssumed() {
        const QStringList convert{"convert", source("tests/fuzz/seeds/bracket.bdf"), path("桁架.truss")};
        const CommandResult refused = runCommandLine(convert);
        QVERIFY(refused.status == 2 && !QFile::exists(path("桁架.truss")));
        VERIFY_MENTIONS(refused.messages, "suggest --units m,N,kg");
        VERIFY_MENTIONS(runCommandLine(convert + QStringList{"--units", "m,tons,kg"}).messages,
                        "\"tons\" is no unit of force");

        const CommandResult done = runCommandLine(convert + QStringList{"--units", "M, n, KG"});
        QCOMPARE(done.status, 0);
        VERIFY_MENTIONS(done.messages, "left out: the bending stiffness");
        QCOMPARE(loadProject(path("桁架.truss").toStdString()).file.project.members.size(), 4);
    }

    void printsTheMeaningsOfColumnsAndTakesOthers() {
        writeFileAtomically(path("t.csv").toStdString(), "Node,X,Y\n1,0,0\n2,4,0\nNode,Load\n2,30\n");
        const QStringList convert{"convert", path("t.csv"), path("t.truss"), "--units", "m,kN,kg"};
        const CommandResult asked = runCommandLine(convert);
        QVERIFY(asked.status == 2 && !QFile::exists(path("t.truss")));
        VERIFY_MENTIONS(asked.messages, R"(A "Node" = node, B "Load" = ?)");
        VERIFY_MENTIONS(asked.messages, "--column 2:B=MEANING");

        const CommandResult done = runCommandLine(convert + QStringList{"--column", "2:B=down"});
        VERIFY_MENTIONS(done.messages, R"(table 2 (line 4; loads, 1 row): A "Node" = node, B "Load" = down)");
        QCOMPARE(forceOn(loadProject(path("t.truss").toStdString()).file.project, 0, "2").y, -30);
    }

    void standsATrussUpAlongTheAxisThatIsNamed() {
        const auto heightWith = [&](const QString& up) {
            const CommandResult done = runCommandLine({"convert", source("tests/fuzz/seeds/tripod.obj"),
                                                       path("up.truss"), "--units", "m,kN,kg", "--up", up});
            return done.status == 0
                       ? loadProject(path("up.truss").toStdString()).file.project.nodes.at(3).at.z
                       : 0;
        };
        QCOMPARE(heightWith("y"), 5); // The apex is at (1, 5, -1) in the file.
        QCOMPARE(heightWith("Z"), -1);
        VERIFY_MENTIONS(
            runCommandLine({"convert", source("tests/fuzz/seeds/tripod.obj"), path("up.truss"), "--up", "x"})
                .messages,
            "--up must be y or z");
    }

    void leavesOutABlockByName() {
        const QStringList convert{"convert",       source("tests/data/import/support-symbol-blocks.dxf"),
                                  path("b.truss"), "--units",
                                  "m,kN,kg",       "--skip-block"};
        VERIFY_MENTIONS(runCommandLine(convert + QStringList{"PINS"}).messages,
                        R"(no lines of a block "PINS")");
        QCOMPARE(runCommandLine(convert + QStringList{"pin"}).status, 0);
        QCOMPARE(loadProject(path("b.truss").toStdString()).file.project.members.size(), 3);
    }

    void exportsADesignOfTheLatestRun() {
        const QString project = source("tests/data/formats/version-1.truss");
        QCOMPARE(runCommandLine({"convert", project, path("d.BDF"), "--design", "2"}).status, 0);
        QCOMPARE(runCommandLine({"convert", path("d.BDF"), path("d.truss")}).status, 0);
        VERIFY_WITHIN(analyze(loadProject(path("d.truss").toStdString()).file.project).mass, 32, 1e-9);
        VERIFY_MENTIONS(runCommandLine({"convert", project, path("d.dxf"), "--design", "3"}).messages,
                        "the latest run has 2");
        QCOMPARE(runCommandLine({"convert", project, path("d.docx")}).status, 2);
        VERIFY_MENTIONS(runCommandLine({"convert", path("d.BDF"), path("d.BDF")}).messages, "the same file");
    }
};

TRUSSFRONT_TEST(ConvertCommandTest)

} // namespace trussfront::test

#include "convert_command_test.moc"
