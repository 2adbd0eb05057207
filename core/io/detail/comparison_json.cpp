#include "core/io/detail/comparison_json.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "core/io/detail/result_model_json.h"
#include "core/io/project_file.h"

namespace trussfront {
namespace {

/// A list of rows, each of so many numbers that are not negative.
std::vector<std::vector<double>> readNumberRows(Record& record, std::string_view key, std::size_t width) {
    constexpr double kLargest = 1e100; // Beyond it, the areas and distances of the scores would overflow.
    const auto isAmount = [](double value) { return value >= 0 && value < kLargest; };
    std::vector<std::vector<double>> rows;
    for (const Json& value : record.list(key)) {
        const std::string expected = fmt::format("rows of {} numbers that are not negative", width);
        if (!value.is_array() || value.size() != width) {
            record.failExpecting(key, expected, value);
        }
        std::vector<double>& row = rows.emplace_back();
        for (const Json& number : value) {
            row.push_back(record.asNumber(key, number));
        }
        if (!std::ranges::all_of(row, isAmount)) {
            record.failExpecting(key, expected, value);
        }
    }
    return rows;
}

std::vector<Checkpoint> readTrace(Record& record) {
    constexpr double kMostAnalyses = 1e15;
    std::vector<Checkpoint> trace;
    for (const std::vector<double>& row : readNumberRows(record, "trace", 2)) {
        const auto analyses = static_cast<std::int64_t>(std::min(row[0], kMostAnalyses));
        if (!trace.empty() && analyses <= trace.back().analyses) {
            record.fail(R"(the analyses in "trace" must rise)");
        }
        trace.push_back({.analyses = analyses, .hypervolume = row[1]});
    }
    return trace;
}

Trial readTrial(Record& record, const Project& model) {
    const Json& seed = record.get("seed");
    if (!seed.is_number_unsigned()) {
        record.failExpecting("seed", "a whole number", seed);
    }
    Trial trial{.seed = seed.get<std::uint64_t>(),
                .evaluations = record.wholeNumber("evaluations", 0),
                .refinementEvaluations = record.wholeNumber("refinementEvaluations", 0),
                .seconds = record.optionalNumber("seconds").value_or(0),
                .trace = readTrace(record)};
    for (const std::vector<double>& row : readNumberRows(record, "front", model.objectives.size())) {
        std::ranges::copy(row, trial.front.emplace_back().begin());
    }
    return trial;
}

Contender readContender(Record& record, const Project& model) {
    Contender contender{.name = record.text("name"), .title = record.asId("title", record.get("title"))};
    for (const Json& value : record.list("trials")) {
        Record trial = record.child(value, fmt::format("trial {}", contender.trials.size() + 1));
        contender.trials.push_back(readTrial(trial, model));
        trial.finish();
    }
    if (contender.trials.empty()) {
        record.fail(R"("trials" must hold at least one)");
    }
    return contender;
}

Json writeTrial(const Trial& trial, const Project& model) {
    Json json{{"seed", trial.seed},
              {"evaluations", trial.evaluations},
              {"refinementEvaluations", trial.refinementEvaluations},
              {"seconds", trial.seconds}};
    for (const ObjectivePoint& point : trial.front) {
        json["front"].push_back(std::vector(point.begin(), point.begin() + countOf(model.objectives)));
    }
    for (const Checkpoint& checkpoint : trial.trace) {
        json["trace"].push_back(Json::array({checkpoint.analyses, checkpoint.hypervolume}));
    }
    return json;
}

} // namespace

Comparison readComparison(Record& record) {
    auto model = std::make_shared<const Project>(readModelOfResult(record, kFormatVersion));
    std::vector<Contender> contenders;
    for (const Json& value : record.list("methods")) {
        Record contender = record.child(value, fmt::format("method {}", contenders.size() + 1));
        contenders.push_back(readContender(contender, *model));
        contender.finish();
    }
    if (contenders.empty()) {
        record.fail(R"("methods" must hold at least one)");
    }
    record.finish();
    return scoreContenders(std::move(model), std::move(contenders));
}

Json writeComparison(const Comparison& comparison) {
    Json json{{"model", writeModelOfResult(*comparison.model)}};
    for (const Contender& contender : comparison.contenders) {
        Json entry{{"name", contender.name}, {"title", contender.title}};
        for (const Trial& trial : contender.trials) {
            entry["trials"].push_back(writeTrial(trial, *comparison.model));
        }
        json["methods"].push_back(std::move(entry));
    }
    return json;
}

} // namespace trussfront
