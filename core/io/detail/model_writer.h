#pragma once

#include "core/io/detail/json_writing.h"

namespace trussfront {

/// Writes a project's keys. Its parts are in model_writer.cpp, load_writer.cpp and goal_writer.cpp.
class ModelWriter {
public:
    explicit ModelWriter(const Project& project) : project_(project) {}
    void write(Json& root) const;

private:
    template <typename Object>
    Json whole(const Object& object) const {
        Json json = known(object);
        restoreUnknown(json, object.unknown);
        return json;
    }

    template <typename Object>
    void putList(Json& parent, const char* key, const std::vector<Object>& objects) const {
        if (objects.empty()) {
            return;
        }
        Json& list = parent[key];
        for (const Object& object : objects) {
            list.push_back(whole(object));
        }
    }

    template <typename Object>
    void putObjectIfSet(Json& parent, const char* key, const std::optional<Object>& object) const {
        if (object) {
            parent[key] = whole(*object);
        }
    }

    void putLateralRestraints(Json& root) const;
    Json vector(Vec3 v) const;
    const std::string& nodeId(int node) const;
    static Json known(const TitleBlock& block);
    static Json known(const ThickWallStrength& strength);
    Json known(const Material& material) const;
    Json known(const Node& node) const;
    Json known(const Member& member) const;
    static Json known(const Ends& ends);
    Json known(const Group& group) const;
    static Json known(const Section& section);
    Json known(const Catalog& catalog) const;
    Json known(const Load& load) const;
    Json known(const Settlement& settlement) const;
    Json known(const TemperatureChange& temperature) const;
    Json known(const Misfit& misfit) const;
    Json known(const LineLoad& load) const;
    Json known(const AreaLoad& load) const;
    Json known(const LoadCase& loadCase) const;
    Json known(const Combination& combination) const;
    Json known(const Drive& drive) const;
    Json known(const ShapeVariable& variable) const;
    void putGauge(Json& json, const Gauge& gauge) const;
    Json known(const DisplacementLimit& limit) const;
    static Json known(const FrequencyLimit& limit);
    static Json known(const FabricationCosts& costs);
    static Json known(const RadiusLaw& law);
    static Json known(const SlendernessLimits& limits);
    Json known(const Buckling& buckling) const;
    static Json known(const StabilityLimit& limit);
    static Json known(const LengthLimit& limit);
    static Json known(const JointLimit& limit);
    Json known(const Limits& limits) const;
    Json known(const Objective& objective) const;
    static Json known(const OptimizerSettings& settings);

    const Project& project_;
};

} // namespace trussfront
