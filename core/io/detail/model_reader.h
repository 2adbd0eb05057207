#pragma once

#include "core/io/detail/id_table.h"
#include "core/io/project_json.h"
#include "core/model/diagnostic.h"

namespace trussfront {

/// Reads a project's keys. Its parts are in model_reader.cpp, load_reader.cpp and goal_reader.cpp.
class ModelReader {
public:
    explicit ModelReader(int version) : version_(version) {}
    Project read(Record& root);

private:
    template <typename Object>
    using Reader = Object (ModelReader::*)(Record&);

    template <typename Object>
    std::vector<Object> each(Record& parent, std::string_view key, std::string_view noun,
                             Reader<Object> reader) {
        return parent.records(key, noun, [&](Record& record) { return (this->*reader)(record); });
    }

    template <typename Object>
    std::optional<Object> optional(Record& parent, std::string_view key, Reader<Object> reader) {
        const Json* value = parent.find(key);
        if (value == nullptr) {
            return std::nullopt;
        }
        Record record = parent.child(*value, key);
        Object object = (this->*reader)(record);
        object.unknown = record.finish();
        return object;
    }

    /// Calls read(key) where the key is present. Version 1 let users keep keys of their own, so in such a
    /// file one that has since gained a meaning may hold anything, and the file must still open.
    template <typename Read>
    void sinceVersion2(Record& r, std::string_view key, Read read) {
        if (r.find(key) == nullptr) {
            return;
        }
        try {
            read(key);
        } catch (const InputError& error) {
            if (version_ > 1) {
                throw;
            }
            r.setAside(key, error.what());
        }
    }

    template <typename Number>
    void numberSinceVersion2(Record& r, std::string_view key, Number& field) {
        sinceVersion2(r, key, [&](auto) {
            const double value = r.number(key);
            // Later, validation would refuse the whole file.
            if (version_ == 1 && value <= 0) {
                r.failExpecting(key, "a number above 0", r.get(key));
            }
            field = value;
        });
    }

    /// A number that is not negative, and 0 where the key is absent.
    static double amount(Record& r, std::string_view key);
    void readLateralRestraints(Record& root, std::string_view key);
    void readUnits(Record r);
    TitleBlock titleBlock(Record& r);
    ThickWallStrength thickWall(Record& r);
    Material material(Record& r);
    Node node(Record& r);
    Section section(Record& r);
    Catalog catalog(Record& r);
    Ends ends(Record& r);
    Group group(Record& r);
    double areaOfSection(Record& r, const Group& owner) const;
    Member member(Record& r);
    Load load(Record& r);
    Settlement settlement(Record& r);
    TemperatureChange temperature(Record& r);
    Misfit misfit(Record& r);
    LineLoad lineLoad(Record& r);
    AreaLoad areaLoad(Record& r);
    LoadCase loadCase(Record& r);
    Combination combination(Record& r);
    Drive drive(Record& r);
    ShapeVariable shapeVariable(Record& r);
    Gauge gauge(Record& r);
    void readGaugedCases(Record& r, std::string_view key, Gauge& into);
    DisplacementLimit displacementLimit(Record& r);
    FrequencyLimit frequencyLimit(Record& r);
    FabricationCosts costs(Record& r);
    RadiusLaw radiusLaw(Record& r);
    SlendernessLimits slenderness(Record& r);
    Buckling buckling(Record& r);
    StabilityLimit stability(Record& r);
    LengthLimit leastLength(Record& r);
    JointLimit joints(Record& r);
    Limits limits(Record& r);
    Objective objective(Record& r);
    OptimizerSettings settings(Record& r);

    int version_;
    Project project_;
    bool dimensionsKnown_ = false;
    IdTable materials_{"material"};
    IdTable nodes_{"node"};
    IdTable catalogs_{"catalog"};
    IdTable groups_{"group"};
    IdTable members_{"member"};
    IdTable cases_{"load case"};
};

} // namespace trussfront
