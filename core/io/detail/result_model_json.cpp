#include "core/io/detail/result_model_json.h"

#include "core/io/project_json.h"
#include "core/model/validation.h"

namespace trussfront {

Project readModelOfResult(Record& record, int version) {
    Record modelRecord = record.child(record.get("model"), "model");
    Project model = readModel(modelRecord, version);
    model.unknown = modelRecord.finish();
    for (const auto check : {checkAnalysable, checkOptimizable}) {
        for (const Diagnostic& diagnostic : check(model)) {
            if (diagnostic.severity == Severity::Error) {
                modelRecord.fail(diagnostic.message);
            }
        }
    }
    return model;
}

Json writeModelOfResult(const Project& model) {
    Json json;
    writeModel(json, model);
    // The project's own is the one that counts, and a logo is large.
    if (model.titleBlock != TitleBlock()) {
        json.erase("titleBlock");
    }
    return json;
}

} // namespace trussfront
