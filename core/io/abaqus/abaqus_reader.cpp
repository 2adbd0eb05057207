#include "core/io/abaqus/abaqus_reader.h"

#include <algorithm>

#include "core/io/abaqus/abaqus_model.h"
#include "core/io/abaqus/detail/parameters.h"
#include "core/io/abaqus/detail/unread_keywords.h"
#include "core/text.h"

namespace trussfront {
namespace {

bool isUnknownToCalculix(const Keyword& keyword) {
    static constexpr std::string_view kNames[]{"PART", "ASSEMBLY", "PREPRINT", "LOADCASE"};
    return std::ranges::count(kNames, keyword.name) > 0 || (keyword.name == "OUTPUT" && keyword.has("FIELD"));
}

void noteTextBeforeKeywords(std::span<const SourceLine> lines, ImportNotes& notes) {
    const auto first = std::ranges::find_if(lines, [](const SourceLine& line) {
        return !trimmed(line.text).empty() && !trimmed(line.text).starts_with("**");
    });
    if (first != lines.end() && !trimmed(first->text).starts_with('*')) {
        notes.passOver("the text before the first keyword", placeOf(*first));
    }
}

/// Moves the masses and the springs to the nodes that stand for theirs.
void attachToJoints(AbaqusModel& model) {
    for (const AbaqusElement& element : model.elements) {
        if (element.mass != 0) {
            model.deck.project.nodes[model.joints[element.nodes[0]]].mass += element.mass;
        }
    }
    for (DeckSpring& spring : model.deck.springs) {
        for (int& node : spring.nodes) {
            node = node == kNone ? kNone : model.joints[node];
        }
    }
}

} // namespace

Deck readAbaqus(std::string_view text, const ImportSource& source, ImportNotes& notes) {
    const DeckText deckText(text, source, abaqusInclusion);
    const ParametrizedLines input(deckText.lines());
    std::vector<Keyword> parsed = readKeywords(input.lines());
    Keywords keywords(parsed.size());
    std::ranges::transform(parsed, keywords.begin(), [](Keyword& keyword) { return &keyword; });

    Deck deck;
    AbaqusModel model{deck, notes};
    model.isForAbaqus = input.hasParameters() || std::ranges::any_of(parsed, isUnknownToCalculix);
    forEachKeyword(keywords, {"HEADING"}, [&](const Keyword& heading) {
        deck.project.title =
            heading.data.empty() ? deck.project.title : std::string(trimmed(heading.data.front().text));
    });
    readMesh(model, keywords);
    mergeTiedNodes(model, keywords);
    attachToJoints(model);
    readSteps(model, keywords);
    noteUnreadKeywords(keywords, notes);
    noteTextBeforeKeywords(input.lines(), notes);
    return deck;
}

} // namespace trussfront
