#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#include <cerrno>
#include <cstring>
#include <utility>
#ifdef __linux__
#include <linux/limits.h>
#include <sys/xattr.h>
#endif

#include "core/detail/platform/platform.h"

namespace trussfront::platform {
namespace {

constexpr mode_t kUsualMode = 0666; // The umask narrows it.
constexpr mode_t kPrivateMode = 0600;

/// Throws for a system call that failed, with the cause that it left in errno.
void expectSuccess(bool succeeded) {
    if (!succeeded) {
        throw std::system_error(errno, std::generic_category());
    }
}

class Descriptor {
public:
    Descriptor(const std::filesystem::path& path, int flags, mode_t mode = kUsualMode)
        : value_(::open(path.c_str(), flags | O_CLOEXEC, mode)) {
        expectSuccess(value_ >= 0);
    }
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() { ::close(value_); }

    int get() const { return value_; }

private:
    int value_;
};

void writeAll(const Descriptor& file, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(file.get(), bytes.data(), bytes.size());
        expectSuccess(written >= 0 || errno == EINTR);
        if (written > 0) {
            bytes.remove_prefix(written);
        }
    }
}

/// Linux keeps access lists and security labels among these. One that cannot be copied is no reason to fail.
void copyExtendedAttributes([[maybe_unused]] const std::filesystem::path& from,
                            [[maybe_unused]] const Descriptor& to) {
#ifdef __linux__
    // A new file inherits its folder's access list, which the old one may not have had.
    ::fremovexattr(to.get(), "system.posix_acl_access");
    std::string names(XATTR_LIST_MAX, '\0');
    std::string value(XATTR_SIZE_MAX, '\0');
    const ssize_t length = ::listxattr(from.c_str(), names.data(), names.size());
    for (const char* name = names.data(); name - names.data() < length; name += std::strlen(name) + 1) {
        if (const ssize_t size = ::getxattr(from.c_str(), name, value.data(), value.size()); size >= 0) {
            ::fsetxattr(to.get(), name, value.data(), size, 0);
        }
    }
#endif
}

/// Returns false where `file` cannot stand for the old one: only root may give a file to someone else, and a
/// second hard link would go on leading to the old content.
bool takeIdentity(const Descriptor& file, const std::filesystem::path& path, const struct stat& old) {
    struct stat fresh {};
    expectSuccess(::fstat(file.get(), &fresh) == 0);
    const bool hasOwner = fresh.st_uid == old.st_uid && fresh.st_gid == old.st_gid;
    if (old.st_nlink > 1 || (!hasOwner && ::fchown(file.get(), old.st_uid, old.st_gid) != 0)) {
        return false;
    }
    copyExtendedAttributes(path, file);
    ::fchmod(file.get(), old.st_mode); // Some file systems have no modes, which is no reason to fail.
    return true;
}

/// Appends what lies beyond the old size, so that a full disk is met while the old content is still whole.
void growTo(const Descriptor& file, off_t oldSize, std::string_view bytes) {
    if (std::cmp_less_equal(bytes.size(), oldSize)) {
        return;
    }
    try {
        expectSuccess(::lseek(file.get(), oldSize, SEEK_SET) == oldSize);
        writeAll(file, bytes.substr(oldSize));
        expectSuccess(::fsync(file.get()) == 0);
    } catch (const std::system_error&) {
        expectSuccess(::ftruncate(file.get(), oldSize) == 0);
        throw;
    }
}

void overwrite(const Descriptor& file, std::string_view bytes) {
    writeAll(file, bytes);
    expectSuccess(::ftruncate(file.get(), static_cast<off_t>(bytes.size())) == 0);
    expectSuccess(::fsync(file.get()) == 0);
}

/// A name is part of its folder, and a power cut can undo a rename until that is on the disk too.
void syncFolderOf(const std::filesystem::path& path) {
    const std::filesystem::path folder = path.has_parent_path() ? path.parent_path() : ".";
    if (::access(folder.c_str(), R_OK) == 0) {
        const Descriptor entries(folder, O_RDONLY | O_DIRECTORY);
        // Some network file systems sync no folders.
        expectSuccess(::fsync(entries.get()) == 0 || errno == EINVAL || errno == ENOTSUP);
    }
}

} // namespace

Stream openToRead(const std::filesystem::path& path) {
    Stream stream(std::fopen(path.c_str(), "rb"));
    expectSuccess(stream != nullptr);
    return stream;
}

void replaceContent(const std::filesystem::path& target, const std::filesystem::path& spare,
                    std::string_view bytes) {
    struct stat old {};
    const bool exists = ::stat(target.c_str(), &old) == 0;
    const Descriptor file(spare, O_WRONLY | O_CREAT | O_EXCL, exists ? kPrivateMode : kUsualMode);
    bool canRename = true;
    try {
        canRename = !exists || takeIdentity(file, target, old);
        writeAll(file, bytes);
        expectSuccess(::fsync(file.get()) == 0);
        if (canRename) {
            expectSuccess(::rename(spare.c_str(), target.c_str()) == 0);
        } else {
            growTo(Descriptor(target, O_WRONLY), old.st_size, bytes);
        }
    } catch (const std::system_error&) {
        ::unlink(spare.c_str());
        throw;
    }
    syncFolderOf(target);
    if (!canRename) {
        // Should this fail half-way, the spare stays and holds the work.
        overwrite(Descriptor(target, O_WRONLY), bytes);
        ::unlink(spare.c_str());
    }
}

void writeToDevice(const std::filesystem::path& path, std::string_view bytes) {
    writeAll(Descriptor(path, O_WRONLY), bytes);
}

std::error_code writeRefusal(const std::filesystem::path& path) {
    if (::access(path.c_str(), W_OK) != 0) {
        return {errno, std::generic_category()};
    }
    return {};
}

} // namespace trussfront::platform
