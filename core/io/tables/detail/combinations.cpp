#include "core/io/tables/detail/combinations.h"

#include <fmt/format.h>
#include <map>

#include "core/io/import/count_limit.h"
#include "core/io/tables/detail/column_values.h"
#include "core/io/tables/detail/heading_meanings.h"
#include "core/model/setup/ids.h"
#include "core/text.h"

namespace trussfront::tables {
namespace {

constexpr std::string_view kCombinationWords = "combination combinations combo comb kombination combinacion";
constexpr std::string_view kStrengthWords = "uls ultimate strength";
constexpr std::string_view kServiceWords = "sls service serviceability";

struct WrittenCombination {
    std::string name;
    std::vector<std::pair<std::string, double>> factors; ///< By the name of the load case.
};

/// "1.35 Dead", "1.35*Dead" or "Dead".
std::optional<std::pair<std::string, double>> factoredCaseIn(std::string_view text) {
    const std::size_t digits = std::min(text.find_first_not_of("0123456789.,"), text.size());
    std::string number(text.substr(0, digits));
    std::ranges::replace(number, ',', '.');
    const std::optional<double> factor = digits == 0 ? 1 : roughNumber(number);
    text = trimmed(text.substr(digits));
    for (const std::string_view times : {"*", "×", "·", "x "}) {
        text = text.starts_with(times) ? trimmed(text.substr(times.size())) : text;
    }
    if (!factor || text.empty() || isAmount(text)) {
        return std::nullopt;
    }
    return std::pair(std::string(text), *factor);
}

std::optional<WrittenCombination> combinationIn(std::string_view text) {
    const std::size_t equals = text.find_last_of("=:");
    if (equals == std::string_view::npos) {
        return std::nullopt;
    }
    WrittenCombination written{std::string(trimmed(text.substr(0, equals)))};
    std::string_view rest = trimmed(text.substr(equals + 1));
    const bool startsWithFactor = isAmount(rest);
    for (double sign = 1; !rest.empty();) {
        const std::size_t end = std::min({rest.find('+'), rest.find(" - "), rest.size()});
        const auto part = factoredCaseIn(trimmed(rest.substr(0, end)));
        if (!part || quantityOfUnit(part->first)) {
            return std::nullopt;
        }
        written.factors.emplace_back(part->first, sign * part->second);
        rest = trimmed(rest.substr(end));
        sign = rest.starts_with('-') ? -1 : 1;
        rest.remove_prefix(rest.empty() ? 0 : 1);
    }
    // "Case 2: Dead + Wind" is a caption, and "Span = 4 bays" a value.
    const std::vector<Word> name = wordsOf(written.name);
    const bool isSoNamed =
        hasWord(name, kCombinationWords) || hasWord(name, kStrengthWords) || hasWord(name, kServiceWords);
    const bool isSum = text[equals] == '=' && written.factors.size() > 1;
    if (name.empty() || !(isSum || (isSoNamed && (startsWithFactor || written.factors.size() > 1)))) {
        return std::nullopt;
    }
    return written;
}

/// "Dead", "dead load" and "Dead loads (kN)" are one case.
std::string caseKeyOf(std::string_view name) {
    const Heading heading = splitHeading(name);
    std::string key;
    for (const Word& word : wordsOf(quantityOfUnit(heading.unit) ? std::string_view(heading.name) : name)) {
        key += word.isIn("load loads case factor") ? "" : word.key;
    }
    return key;
}

class CombinationReader {
public:
    explicit CombinationReader(TableModel& model) : model_(model) {
        for (int c = 0; c < countOf(project_.loadCases); ++c) {
            const auto [entry, isNew] = cases_.emplace(caseKeyOf(project_.loadCases[c].id), c);
            entry->second = isNew ? c : kNone;
        }
    }

    void add(const WrittenCombination& written, const std::string& place) {
        std::map<int, double> factors;
        for (const auto& [name, factor] : written.factors) {
            const int loadCase = caseNamed(name);
            if (loadCase == kNone) {
                model_.notes.leaveOut(fmt::format(R"(the combination "{}", since there is no load case "{}")",
                                                  written.name, name),
                                      place);
                return;
            }
            factors[loadCase] += factor;
        }
        if (factors.empty()) {
            return;
        }
        CountLimit(kMostCases, "combinations").count(project_.combinations.size() + 1);
        Combination combination{.id = written.name.empty() ? ids_.next("C") : ids_.named(written.name)};
        for (const auto& [loadCase, factor] : factors) {
            combination.factors.push_back({loadCase, factor});
        }
        project_.combinations.push_back(std::move(combination));
    }

    /// Names tell the uses only where both are there, so that no check is left with no combination.
    void settleUses() {
        const std::span<Combination> added = std::span(project_.combinations).subspan(first_);
        const auto isFor = [](std::string_view use) {
            return [use](const Combination& combination) { return hasWord(wordsOf(combination.id), use); };
        };
        const bool hasBoth = std::ranges::any_of(added, isFor(kStrengthWords)) &&
                             std::ranges::any_of(added, isFor(kServiceWords));
        for (Combination& combination : added) {
            std::string_view use = "strength and service";
            if (hasBoth && isFor(kStrengthWords)(combination)) {
                combination.use = CombinationUse::Strength;
                use = "strength";
            } else if (hasBoth && isFor(kServiceWords)(combination)) {
                combination.use = CombinationUse::Service;
                use = "service";
            }
            model_.notes.assume(fmt::format(R"(the combination "{}" is for {})", combination.id, use));
        }
    }

private:
    int caseNamed(const std::string& name) const {
        if (const int exact = model_.cases.find(name); exact != kNone) {
            return exact;
        }
        const auto found = cases_.find(caseKeyOf(name));
        return found == cases_.end() ? kNone : found->second;
    }

    TableModel& model_;
    Project& project_ = model_.project;
    std::size_t first_ = project_.combinations.size();
    IdSource ids_{project_.loadCases, project_.combinations};
    std::map<std::string, int> cases_; ///< kNone where two have one key.
};

/// "ULS, Dead, 1.35". A row with no name goes on with the combination above.
void readRowForEachCase(TableModel& model, const Block& block, const Column& cases,
                        CombinationReader& reader) {
    const Numbers factors(model, block, block.find(Meaning::Value), Quantity::Number);
    std::vector<WrittenCombination> all;
    std::map<std::string, int> indices;
    std::string name;
    forEachRow(block, [&](int row) {
        name = block.columns.front().cells[row].empty() ? name : idAt(block, Meaning::Case, row);
        const auto [entry, isNew] = indices.try_emplace(name, countOf(all));
        if (isNew) {
            all.push_back({name});
        }
        const std::optional<double> factor = factors.at(row);
        if (!factor) {
            throw InputError("this load case has no factor");
        }
        all[entry->second].factors.emplace_back(idOf(cases.cells[row]), *factor);
    });
    for (const WrittenCombination& written : all) {
        reader.add(written, placeOf(block));
    }
}

} // namespace

bool isCombinationText(std::string_view text) {
    return combinationIn(text).has_value();
}

void findFactorColumns(Block& block) {
    const auto holdsFactors = [](const Column& column) {
        return !column.title.empty() && !column.isEmpty() &&
               column.all([](const std::string& cell) { return cell.empty() || isNumber(cell); });
    };
    const auto isOfAnotherTable = [](const Column& column) {
        return isNodeHeading(column) || column.wording.is(term::Member, term::Id) ||
               column.wording.has(term::Result);
    };
    const auto namesCases = [](const Column& column) {
        return column.wording.is(term::Case, term::Force | term::Load);
    };
    Column& names = block.columns.front();
    const std::span<Column> others = std::span(block.columns).subspan(1);
    if (block.isLabelled || !hasWord(wordsOf(names.title), kCombinationWords) ||
        (names.chosen && names.meaning != Meaning::Case) || std::ranges::none_of(others, holdsFactors) ||
        std::ranges::any_of(others, isOfAnotherTable)) {
        return;
    }
    const auto isFactor = [](const Column& column) {
        return hasWord(wordsOf(column.title), "factor coefficient");
    };
    const bool hasRowForEachCase = std::ranges::any_of(others, namesCases);
    if (hasRowForEachCase && std::ranges::count_if(others, isFactor) != 1) {
        return;
    }
    block.listsCombinations = true;
    names.take(Meaning::Case);
    for (Column& column : others) {
        if (namesCases(column)) {
            column.take(Meaning::Case);
        } else if (hasRowForEachCase ? isFactor(column) : holdsFactors(column)) {
            column.take(Meaning::Value);
        } else if (column.wording.has(term::Harmless)) {
            column.take(Meaning::Ignore);
        }
    }
}

void readCombinations(TableModel& model, std::span<const Block> blocks, std::span<Remark> remarks) {
    CombinationReader reader(model);
    for (const Block& block : blocks) {
        if (!block.listsCombinations) {
            continue;
        }
        const auto cases = std::ranges::find(block.columns.begin() + 1, block.columns.end(), Meaning::Case,
                                             &Column::meaning);
        if (cases != block.columns.end()) {
            readRowForEachCase(model, block, *cases, reader);
            continue;
        }
        forEachRow(block, [&](int row) {
            WrittenCombination written{idAt(block, Meaning::Case, row)};
            for (const Column& column : block.columns) {
                const Column* factors = column.meaning == Meaning::Value ? &column : nullptr;
                const double factor = Numbers(model, block, factors, Quantity::Number).at(row).value_or(0);
                if (factor != 0) {
                    written.factors.emplace_back(column.title, factor);
                }
            }
            reader.add(written, placeOf(BlockPlace{*block.sheet, block.rows[row].line}));
        });
    }
    for (Remark& remark : remarks) {
        if (const std::optional<WrittenCombination> written = combinationIn(remark.text)) {
            reader.add(*written, placeOf(BlockPlace{*remark.sheet, remark.line}));
            remark.isRead = true;
        }
    }
    reader.settleUses();
}

} // namespace trussfront::tables
