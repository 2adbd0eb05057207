#include "core/io/text_decoding.h"

#include <fmt/format.h>
#include <uchardet/uchardet.h>
#include <algorithm>
#include <memory>
#include <optional>

#include "core/detail/platform/platform.h"
#include "core/model/diagnostic.h"

namespace trussfront {
namespace {

using namespace std::string_view_literals;

struct ByteOrderMark {
    std::string_view bytes;
    const char* encoding;
};

// UTF-32LE comes before UTF-16LE, whose mark begins its own.
constexpr ByteOrderMark kByteOrderMarks[]{
    {"\xEF\xBB\xBF"sv, "UTF-8"}, {"\xFF\xFE\0\0"sv, "UTF-32LE"}, {"\0\0\xFE\xFF"sv, "UTF-32BE"},
    {"\xFF\xFE"sv, "UTF-16LE"},  {"\xFE\xFF"sv, "UTF-16BE"},
};

bool isUtf8(std::string_view bytes) {
    return std::ranges::all_of(bytes, [](char c) { return static_cast<unsigned char>(c) < 0x80; }) ||
           platform::toUtf8(bytes, "UTF-8");
}

/// Text in UTF-16 with no mark shows itself by a zero in every other byte.
const char* unmarkedUtf16(std::string_view bytes) {
    const std::size_t pairs = std::min<std::size_t>(bytes.size() / 2, 500);
    std::size_t zeros[2]{};
    for (std::size_t i = 0; i < 2 * pairs; ++i) {
        zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
    }
    if (2 * std::max(zeros[0], zeros[1]) <= pairs) {
        return nullptr;
    }
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/// How the bytes outside ASCII fall into runs. It tells scripts apart where a few names are too little for
/// the detector.
struct ForeignRuns {
    int lone = 0;   ///< As accents are.
    int paired = 0; ///< Of whole GB 2312 characters.
    int all = 0;
};

ForeignRuns foreignRunsOf(std::string_view bytes) {
    const auto isForeign = [](unsigned char c) { return c >= 0x80; };
    const auto isHalfOfPair = [](unsigned char c) { return c > 0xA0 && c < 0xFF; };
    ForeignRuns runs;
    for (const auto* start = std::ranges::find_if(bytes, isForeign); start != bytes.end();) {
        const auto* end = std::find_if_not(start, bytes.end(), isForeign);
        ++runs.all;
        runs.lone += end - start == 1 ? 1 : 0;
        runs.paired += (end - start) % 2 == 0 && std::all_of(start, end, isHalfOfPair) ? 1 : 0;
        start = std::find_if(end, bytes.end(), isForeign);
    }
    return runs;
}

std::string detectedCodePage(std::string_view bytes) {
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.data(), bytes.size());
    uchardet_data_end(detector.get());
    return uchardet_get_charset(detector.get());
}

std::string guessCodePage(std::string_view bytes) {
    constexpr std::size_t kSampleBytes = 1 << 20;
    const std::string_view sample = bytes.substr(0, kSampleBytes);
    const ForeignRuns runs = foreignRunsOf(sample);
    const std::string guess = detectedCodePage(sample);
    const bool latin = guess.starts_with("ISO-8859-") && guess != "ISO-8859-5" && guess != "ISO-8859-7";
    const bool doubtful =
        latin || guess.empty() || guess == "UTF-8" || guess == "ASCII" || guess == "WINDOWS-1252";
    if (doubtful && runs.paired == runs.all) {
        return "GB18030";
    }
    // From a few accents the detector cannot tell the Latin code pages apart, and Windows' own is the
    // likeliest.
    const bool accents =
        2 * runs.lone > runs.all && guess != "WINDOWS-1250" && guess != "SHIFT_JIS" && guess != "BIG5";
    return doubtful || accents ? "WINDOWS-1252" : guess;
}

DecodedText decodeBytes(std::string_view bytes, const std::string& statedCodePage) {
    const char* stated = unmarkedUtf16(bytes);
    for (const ByteOrderMark& mark : kByteOrderMarks) {
        if (bytes.starts_with(mark.bytes)) {
            bytes.remove_prefix(mark.bytes.size());
            stated = mark.encoding;
            break;
        }
    }
    if (stated != nullptr) {
        auto text = platform::toUtf8(bytes, stated);
        if (!text) {
            throw InputError(fmt::format("the file begins as {} text but is damaged or cut short", stated));
        }
        return {std::move(*text)};
    }
    if (isUtf8(bytes)) {
        return {std::string(bytes)};
    }
    if (bytes.find('\0') != std::string_view::npos) {
        throw InputError("the file is binary, not text");
    }
    if (auto text = statedCodePage.empty() ? std::nullopt : platform::toUtf8(bytes, statedCodePage)) {
        return {std::move(*text)};
    }
    for (const std::string& codePage : {guessCodePage(bytes), std::string("WINDOWS-1252")}) {
        if (auto text = platform::toUtf8(bytes, codePage)) {
            return {
                std::move(*text),
                fmt::format("the file is not UTF-8 and was read as {}. If names look wrong, save it as UTF-8",
                            codePage)};
        }
    }
    throw InputError("the file is not text in any known encoding. Save it as UTF-8");
}

} // namespace

DecodedText decodeText(std::string_view bytes, const std::string& statedCodePage) {
    DecodedText text = decodeBytes(bytes, statedCodePage);
    if (text.utf8.ends_with('\x1a')) {
        text.utf8.pop_back(); // DOS's end of file
    }
    if (text.utf8.find('\0') != std::string::npos) {
        throw InputError("the file is binary, not text");
    }
    return text;
}

} // namespace trussfront
