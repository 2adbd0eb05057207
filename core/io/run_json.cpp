#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <limits>

#include "core/design/design_numbers.h"
#include "core/io/detail/later_key.h"
#include "core/io/detail/result_model_json.h"
#include "core/io/project_json.h"

namespace trussfront {
namespace {

constexpr std::string_view kNumbersKey = "numbers";

std::vector<double> exactly(Record& record, std::string_view key, std::size_t count) {
    std::vector<double> values = record.numbers(key);
    if (values.size() != count) {
        record.fail(
            fmt::format("\"{}\" has {} numbers, and the run's model needs {}", key, values.size(), count));
    }
    return values;
}

RatedDesign readRatedDesign(Record& record, const Project& model) {
    RatedDesign rated{.objectives = exactly(record, "objectives", model.objectives.size()),
                      .utilization = record.number("utilization")};
    Design& design = rated.design;

    design.shape = exactly(record, "shape", model.shape.size());
    design.sections.assign(model.groups.size(), kNone);
    const std::vector<double> sections = record.find("sections") != nullptr
                                             ? exactly(record, "sections", model.groups.size())
                                             : std::vector<double>(model.groups.size(), kNone);
    // The areas may be left out where each group has a section, from which its area follows.
    const bool inSections = record.find("areas") == nullptr && std::ranges::count(sections, kNone) == 0;
    design.areas =
        inSections ? std::vector<double>(model.groups.size()) : exactly(record, "areas", model.groups.size());
    for (int g = 0; g < countOf(model.groups); ++g) {
        const Group& group = model.groups[g];
        const int choices = group.catalog == kNone ? 0 : countOf(model.catalogs[group.catalog].sections);
        const bool sized = inSections || design.areas[g] > 0 || (design.areas[g] == 0 && group.removable);
        if (!sized || sections[g] < kNone || sections[g] >= choices ||
            sections[g] != std::floor(sections[g])) {
            record.fail(fmt::format("group \"{}\" has a size that it cannot take", group.id));
        }
        design.sections[g] = static_cast<int>(sections[g]);
        const Section* section = sectionOf(model, design, g);
        if (inSections) {
            design.areas[g] = model.catalogs[group.catalog].sections[design.sections[g]].area;
        } else if (section != nullptr && std::abs(section->area - design.areas[g]) > 1e-9 * section->area) {
            record.fail(fmt::format("the area of group \"{}\" is not that of its section", group.id));
        }
    }
    return rated;
}

/// JSON has no infinity, and the null that it would write in its place would make the file unreadable.
double finiteForJson(double value) {
    constexpr double kLargest = std::numeric_limits<double>::max();
    return std::isnan(value) ? kLargest : std::clamp(value, -kLargest, kLargest);
}

Json writeRatedDesign(const RatedDesign& rated) {
    std::vector<double> objectives(rated.objectives.size());
    std::ranges::transform(rated.objectives, objectives.begin(), finiteForJson);
    Json json{{"objectives", objectives},
              {"utilization", finiteForJson(rated.utilization)},
              {"areas", rated.design.areas}};
    if (std::ranges::any_of(rated.design.sections, [](int section) { return section != kNone; })) {
        json["sections"] = rated.design.sections;
    }
    if (!rated.design.shape.empty()) {
        json["shape"] = rated.design.shape;
    }
    return json;
}

/// A list with an entry for each of the run's designs or pins, from `least` to `last`.
std::vector<int> readNumberList(Record& record, std::string_view key, std::size_t count, int least,
                                int last) {
    const std::vector<double> values = record.numbers(key);
    if (values.size() != count) {
        record.fail(
            fmt::format(R"("{}" has {} numbers, and the run has {} {})", key, values.size(), count, key));
    }
    std::vector<int> numbers;
    numbers.reserve(count);
    for (const double value : values) {
        if (value < least || value > last || value != std::floor(value)) {
            record.fail(fmt::format(R"("{}" has {}, which is no whole number from {} to {})", key, value,
                                    least, last));
        }
        numbers.push_back(static_cast<int>(value));
    }
    return numbers;
}

GivenNumbers readGivenNumbers(Record& record, const Run& run) {
    constexpr int kHighestNumber = 1'000'000'000; // Leaves room to count on.
    GivenNumbers given{.last = record.count("last", 0)};
    if (given.last < 1 || given.last > kHighestNumber) {
        record.fail(fmt::format(R"("last" must be from 1 to {})", kHighestNumber));
    }
    const std::vector<int> ofDesigns = readNumberList(record, "designs", run.designs.size(), 1, given.last);
    for (int d = 0; d < countOf(run.designs); ++d) {
        if (!given.designs.try_emplace(ofDesigns[d], run.designs[d].design).second) {
            record.fail(fmt::format("two designs have the number {}", ofDesigns[d]));
        }
    }
    const std::vector<int> ofPins = readNumberList(record, "pins", run.pins.size(), 0, given.last);
    for (int p = 0; p < countOf(run.pins); ++p) {
        if (ofPins[p] > 0) {
            given.designs.try_emplace(ofPins[p], run.pins[p].design.design);
        }
    }
    record.finish();
    return given;
}

/// A pin that never was on the front has 0.
Json writeGivenNumbers(const Run& run) {
    const std::vector<int> ofDesigns = designNumbers(run);
    std::vector<int> ofPins(run.pins.size());
    std::ranges::transform(run.pins, ofPins.begin(), [&](const Pin& pin) {
        return std::max(0, numberOfDesign(run, pin.design.design));
    });
    const int highest = ofDesigns.empty() ? 0 : std::ranges::max(ofDesigns);
    return {{"last", std::max(run.numbers.last, highest)}, {"designs", ofDesigns}, {"pins", ofPins}};
}

} // namespace

Run readRun(Record& record) {
    return readRun(record, 1);
}

Run readRun(Record& record, int version) {
    Project model = readModelOfResult(record, version);
    Run run{.stopReason = record.choice<StopReason>("stop", kStopWords),
            .generations = std::max(0, record.count("generations", 0)),
            .evaluations = record.wholeNumber("evaluations", 0),
            .refinementEvaluations = record.wholeNumber("refinementEvaluations", 0),
            .seconds = record.optionalNumber("seconds").value_or(0),
            .version = record.text("program"),
            .endedEarly = record.flag("endedEarly", false),
            .refinementSkipped = record.flag("refinementSkipped", false)};
    for (const Json& value : record.list("designs")) {
        Record design = record.child(value, fmt::format("design {}", run.designs.size() + 1));
        run.designs.push_back(readRatedDesign(design, model));
        design.finish();
    }
    if (const Json* value = record.find("closest")) {
        Record design = record.child(*value, "closest design");
        run.closest = readRatedDesign(design, model);
        design.finish();
    }
    run.pins = record.records("pins", "pin", [&](Record& pin) {
        return Pin{readRatedDesign(pin, model), pin.text("name")};
    });
    readLaterKey(record, kNumbersKey, version, [&](const Json& value) {
        Record numbers = record.child(value, kNumbersKey);
        run.numbers = readGivenNumbers(numbers, run);
    });
    run.model = std::make_shared<const Project>(std::move(model));
    return run;
}

Json writeRun(const Run& run) {
    Json json{{"program", run.version},
              {"stop", wordFor(kStopWords, run.stopReason)},
              {"generations", run.generations},
              {"evaluations", run.evaluations},
              {"refinementEvaluations", run.refinementEvaluations},
              {"seconds", run.seconds}};
    if (run.endedEarly) {
        json["endedEarly"] = true;
    }
    if (run.refinementSkipped) {
        json["refinementSkipped"] = true;
    }
    json["model"] = writeModelOfResult(*run.model);
    json["designs"] = Json::array();
    for (const RatedDesign& design : run.designs) {
        json["designs"].push_back(writeRatedDesign(design));
    }
    if (run.closest) {
        json["closest"] = writeRatedDesign(*run.closest);
    }
    for (const Pin& pin : run.pins) {
        Json pinned = writeRatedDesign(pin.design);
        pinned["name"] = pin.name;
        restoreUnknown(pinned, pin.unknown);
        json["pins"].push_back(std::move(pinned));
    }
    if (run.numbers.last > 0) {
        json[std::string(kNumbersKey)] = writeGivenNumbers(run);
    }
    restoreUnknown(json, run.unknown);
    return json;
}

} // namespace trussfront
