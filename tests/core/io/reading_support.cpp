#include "tests/core/io/reading_support.h"

#include <fmt/ranges.h>
#include <iconv.h>
#include <QProcess>

#include "core/model/setup/ids.h"

namespace trussfront::test {

Import importText(const std::string& name, const std::string& bytes, const ImportOptions& options) {
    return importModel(std::array{ImportSource{name, bytes}}, options);
}

std::string inputErrorOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const InputError& error) {
        return error.what();
    }
    return "no error";
}

std::string importError(const std::string& name, const std::string& bytes) {
    return inputErrorOf([&] { importText(name, bytes); });
}

std::string notesOf(const Import& read) {
    std::string text;
    for (const ImportNote& note : read.notes) {
        text += sentenceOf(note) + '\n';
    }
    return text;
}

std::string leftOutOf(const Import& read) {
    return fmt::format("{}", fmt::join(read.file.project.leftOut, "\n"));
}

std::string edited(std::string text, std::string_view from, std::string_view to) {
    return text.replace(text.find(from), from.size(), to);
}

std::string encoded(const std::string& text, const char* encoding) {
    std::string source = text;
    std::string bytes(4 * text.size() + 4, '\0');
    char* in = source.data();
    char* out = bytes.data();
    std::size_t inLeft = source.size();
    std::size_t outLeft = bytes.size();
    iconv_t converter = iconv_open(encoding, "UTF-8");
    iconv(converter, &in, &inLeft, &out, &outLeft);
    iconv_close(converter);
    return bytes.substr(0, bytes.size() - outLeft);
}

const Node& nodeNamed(const Project& project, const std::string& id) {
    return project.nodes.at(indexOfId(project.nodes, id));
}

Vec3 forceOn(const Project& project, int loadCase, const std::string& node) {
    Vec3 sum;
    for (const Load& load : project.loadCases.at(loadCase).loads) {
        sum += project.nodes[load.node].id == node ? load.force : Vec3();
    }
    return sum;
}

std::string runTool(const std::string& program, const std::vector<std::string>& arguments,
                    const std::string& folder) {
    QStringList words;
    std::ranges::transform(arguments, std::back_inserter(words), QString::fromStdString);
    QProcess process;
    process.setWorkingDirectory(QString::fromStdString(folder));
    process.start(QString::fromStdString(program), words);
    const bool ended = process.waitForFinished(300'000);
    std::string output = process.readAllStandardOutput().toStdString();
    if (!ended || process.exitCode() != 0) {
        throw std::runtime_error(program + " failed or is not installed: " + output +
                                 process.readAllStandardError().toStdString());
    }
    return output;
}

} // namespace trussfront::test
