#include "core/io/tables/detail/remarks.h"
#include "core/io/tables/detail/combinations.h"
#include "core/io/tables/detail/support_words.h"

#include <fmt/format.h>
#include <map>
#include <set>

namespace trussfront::tables {
namespace {

/// With one of these a text tells something, where a title or a caption only names it.
constexpr std::string_view kTellingWords =
    "is are be has have note nb all each every per plus also add include includes including exclude excludes "
    "excluding apply assume use ignore must should shall not times thousands % ×";
constexpr std::string_view kLinkingWords =
    "is are and all note notes nb given taken as act acts acting units dimensions sign signs convention "
    "lateral right means indicates";

constexpr Terms kPlainTerms = term::Force | term::Load | term::Node | term::Coordinate | term::Value |
                              term::kAxes | term::Vertical | term::Direction | term::Case | term::CaseName |
                              term::Area | term::Modulus | term::Stress;
constexpr Terms kTermsOfModel = term::Force | term::Moment | term::Fix | term::Spring | term::CaseName |
                                term::Mass | term::Weight | term::Area | term::Diameter | term::Modulus |
                                term::Density | term::Allowable | term::Yield | term::Stress | term::Move |
                                term::Material | term::Section | term::Tension | term::Compression;

/// What the words of a remark come to.
struct Statement {
    std::vector<Word> words;
    Terms terms = 0;
    Sense sense = Sense::Unstated;
    std::map<Quantity, std::string> units;
    bool givesAmount = false; ///< "10 mm" or "x 1.5".
    bool givesLoad = false;   ///< "5 kN", which matters whatever the other words are.
    bool isPlain = true;      ///< It has no word beside those of units, signs and what they are for.
};

Statement statementOf(const std::string& text) {
    Statement said{.words = wordsOf(text)};
    said.terms = termsOf(said.words);
    said.sense = senseOf(said.words);
    const bool listsUnits = hasWord(said.words, "unit units");
    for (std::size_t w = 0; w < said.words.size(); ++w) {
        const Word& word = said.words[w];
        const std::size_t digits = std::min(word.text.find_first_not_of("0123456789."), word.text.size());
        const bool followsIn = w > 0 && said.words[w - 1].key == "in";
        const bool followsNumber = digits > 0 || (w > 0 && isNumber(said.words[w - 1].text));
        const bool isBracketed =
            text.find_first_of("([") < static_cast<std::size_t>(word.text.data() - text.data());
        const bool isPreposition = word.key == "in" && !followsIn && w + 1 < said.words.size();
        const bool mayBeUnit = !isPreposition && (followsIn || followsNumber || isBracketed || listsUnits);
        const std::optional<Quantity> quantity =
            mayBeUnit ? quantityOfUnit(word.text.substr(digits)) : std::nullopt;
        const bool isMultiplier =
            (word.key.starts_with('x') && word.key.size() > 2 && isNumber(word.text.substr(1))) ||
            (digits > 0 && w > 0 && said.words[w - 1].key == "x");
        if (isMultiplier) {
            said.givesAmount = true;
            said.isPlain = false;
        } else if (quantity && followsNumber) {
            said.givesAmount = true;
            said.givesLoad = said.givesLoad || quantity != Quantity::Length;
            said.isPlain = false;
        } else if (quantity) {
            const bool isOnlyOne = said.units.emplace(*quantity, word.text).second;
            said.isPlain = said.isPlain && isOnlyOne;
        } else if (!isSenseWord(word) && !word.isIn(kLinkingWords) && !word.isIn("length lengths")) {
            said.isPlain = said.isPlain && Wording{word.terms}.is(0, kPlainTerms);
        }
    }
    return said;
}

bool isCaptionOf(const Remark& remark, const Block& block) {
    return remark.sheet == block.sheet && remark.tableLine == block.line && remark.text == block.caption;
}

const Block* blockBelow(const Remark& remark, std::span<const Block> blocks) {
    const auto found = std::ranges::find_if(blocks, [&](const Block& b) { return isCaptionOf(remark, b); });
    return found == blocks.end() ? nullptr : &*found;
}

/// Whether a remark that is no caption can be taken for all the tables of its sheet.
bool speaksForSheet(const Remark& remark, const Statement& said) {
    return said.isPlain && !remark.isBetweenRows && (said.terms & (term::Case | term::CaseName)) == 0;
}

bool mayHoldLoads(const Block& block) {
    return block.subject == Subject::Loads ||
           std::ranges::any_of(block.columns, [](const Column& c) { return c.wording.has(term::Force); });
}

/// Whether the sense is for the loads of the table below, or else of the sheet. "Y is positive downward" may
/// be about the coordinates too, and is neither.
bool statesSenseOfLoads(const Remark& remark, const Statement& said, const Block* below) {
    const bool namesLoads = (said.terms & term::Force) != 0 || hasWord(said.words, "fy fz");
    if (said.sense == Sense::Unstated || (said.terms & (term::Coordinate | term::Result)) != 0) {
        return false;
    }
    if (below != nullptr && mayHoldLoads(*below)) {
        return namesLoads || (said.isPlain && !hasWord(said.words, "y z axis"));
    }
    return namesLoads && speaksForSheet(remark, said);
}

bool takesUnitOf(Quantity quantity, Meaning meaning, Terms said) {
    using enum ColumnMeaning;
    const bool namesModulus = (said & term::Modulus) != 0;
    const bool namesStress = (said & term::Stress) != 0;
    switch (quantity) {
    case Quantity::Length:
        return isBetween(meaning, X, Z) || isBetween(meaning, FromX, ToZ) ||
               (isBetween(meaning, Diameter, Bore) && (said & (term::Node | term::Coordinate)) == 0);
    case Quantity::Force:
        return isBetween(meaning, ForceX, Down) || meaning == Value;
    case Quantity::Area:
        return meaning == Area;
    case Quantity::Stress:
        return (meaning == Modulus && (namesModulus || !namesStress)) ||
               (isBetween(meaning, Tension, Yield) && namesStress);
    default:
        return false;
    }
}

/// Returns whether some column now has the unit. Where a heading gives one, its table keeps that.
bool giveUnit(Block& block, Quantity quantity, const std::string& unit, Terms said) {
    std::vector<Column*> columns;
    for (Column& column : block.columns) {
        if (takesUnitOf(quantity, column.meaning, said) && !block.listsCombinations) {
            columns.push_back(&column);
        }
    }
    if (std::ranges::all_of(columns, [](const Column* c) { return c->heading.unit.empty(); })) {
        std::ranges::for_each(columns, [&](Column* c) { c->heading.unit = unit; });
    }
    return std::ranges::any_of(columns, [&](const Column* c) { return c->heading.unit == unit; });
}

/// "Supports (1 = fixed, 0 = free)" over a table that was read so.
bool explainsFlagsAsRead(const Remark& remark, const Statement& said, const Block& block) {
    const Meaning first = saysZeroIsHeld(remark.text) ? Meaning::FreeX : Meaning::FixX;
    return block.hasAny(first, along(first, 2)) && Wording{said.terms}.is(term::Fix, term::Free | term::Node);
}

bool mayChangeAnswer(const Remark& remark, const Statement& said, const Block* below) {
    const bool tells =
        said.givesAmount || hasWord(said.words, kTellingWords) || remark.text.find('=') != std::string::npos;
    if (below != nullptr && kindOf(*below) == BlockKind::None && !tells) {
        return false; // It shares the fate of its table.
    }
    if (below != nullptr && explainsFlagsAsRead(remark, said, *below)) {
        return false;
    }
    const bool isSenseLost = said.sense != Sense::Unstated && said.sense != Sense::Up &&
                             said.sense != Sense::UpIsPositive && !statesSenseOfLoads(remark, said, below);
    const bool isUnitLost = !remark.isRead && (!said.units.empty() || hasWord(said.words, "units") ||
                                               (!said.givesAmount && (said.terms & term::Unit) != 0));
    if (isSenseLost || isUnitLost || said.givesLoad || namesUnreadEffect(said.words)) {
        return true;
    }
    if (said.isPlain && (remark.isRead || said.sense != Sense::Unstated)) {
        return false;
    }
    const bool onlyNames =
        remark.tableLine != 0 || remark.isBetweenRows || remark.isTitle || (said.terms & term::Unknown) == 0;
    const bool isOfModel =
        (said.terms & kTermsOfModel) != 0 || hasWord(said.words, "roller hinge uls sls fx fy fz factored");
    return isOfModel && (tells || !onlyNames);
}

} // namespace

void takeStatedSenses(std::span<Block> blocks, std::span<const Remark> remarks) {
    std::set<const Block*> captioned;
    const bool hasOneTableOfLoads = std::ranges::count_if(blocks, mayHoldLoads) == 1;
    for (const Remark& remark : remarks) {
        const Statement said = statementOf(remark.text);
        const Block* below = said.sense == Sense::Unstated ? nullptr : blockBelow(remark, blocks);
        if (!statesSenseOfLoads(remark, said, below)) {
            continue;
        }
        const bool isCaption = below != nullptr && mayHoldLoads(*below);
        const bool isSure = said.isPlain && (isCaption || hasOneTableOfLoads);
        if (said.sense == Sense::Up && !isSure) {
            continue;
        }
        const Sense sense = said.sense == Sense::Down && !isSure ? Sense::PerhapsDown : said.sense;
        for (Block& block : blocks) {
            if (isCaption && &block == below) {
                block.sense = sense;
                captioned.insert(&block);
            } else if (captioned.contains(&block)) {
                continue;
            } else if (!isCaption && block.sheet == remark.sheet) {
                const bool agrees = block.sense == Sense::Unstated || block.sense == sense;
                block.sense = agrees ? sense : Sense::Unclear;
            } else if (sense == Sense::DownIsPositive && block.sense != sense) {
                block.sense = Sense::Unclear; // It may be meant for the other tables too.
            }
        }
    }
}

void takeStatedUnits(std::span<Block> blocks, std::span<Remark> remarks, ImportNotes& notes) {
    // A caption's unit is for its own table, and so comes before one for the whole sheet.
    for (const bool forSheet : {false, true}) {
        for (Remark& remark : remarks) {
            const Statement said = statementOf(remark.text);
            const bool isGeneral = speaksForSheet(remark, said);
            if (said.units.empty() || (forSheet && !isGeneral) ||
                (forSheet && remark.isRead && !hasWord(said.words, "all units note"))) {
                continue;
            }
            remark.isRead = true;
            for (const auto& [quantity, unit] : said.units) {
                bool isTaken = false;
                for (Block& block : blocks) {
                    const bool isMeant = forSheet ? block.sheet == remark.sheet
                                                  : isCaptionOf(remark, block) &&
                                                        (said.isPlain || quantity == Quantity::Area ||
                                                         splitHeading(remark.text).unit == unit);
                    isTaken = (isMeant && giveUnit(block, quantity, unit, said.terms)) || isTaken;
                }
                remark.isRead = remark.isRead && isTaken;
            }
            if (remark.isRead && forSheet) {
                notes.assume(fmt::format(R"("{}" gives the unit of the columns that have none)", remark.text),
                             placeOf(BlockPlace{*remark.sheet, remark.line}));
            }
        }
    }
}

void noteRemarks(std::span<const Block> blocks, std::span<const Remark> remarks, ImportNotes& notes) {
    for (const Remark& remark : remarks) {
        if (remark.isRead && isCombinationText(remark.text)) {
            continue;
        }
        const Statement said = statementOf(remark.text);
        const Block* below = remark.tableLine == 0 ? nullptr : blockBelow(remark, blocks);
        const bool namesCase = remark.isBetweenRows && (said.terms & (term::Case | term::CaseName)) != 0;
        const bool isUsed = remark.isRead || namesCase || statesSenseOfLoads(remark, said, below) ||
                            (below != nullptr && subjectOf(remark.text) != Subject::None);
        const std::string what = fmt::format(R"(the text "{}")", remark.text);
        const std::string place = placeOf(BlockPlace{*remark.sheet, remark.line});
        if (mayChangeAnswer(remark, said, below)) {
            notes.leaveOut(what, place);
        } else if (!isUsed) {
            notes.passOver(what, place);
        }
    }
}

} // namespace trussfront::tables
