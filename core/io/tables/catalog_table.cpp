#include "core/io/tables/catalog_table.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <cmath>

#include "core/io/enum_words.h"
#include "core/io/files.h"
#include "core/io/tables/column_names.h"
#include "core/io/tables/workbook_reader.h"
#include "core/model/sections/open_section.h"
#include "core/model/setup/quantity_text.h"
#include "core/model/validation.h"
#include "core/text.h"

namespace trussfront {
namespace {

class SectionColumns {
public:
    SectionColumns(HeadedTable& table, TableUnits& units) : table_(table), units_(units) {
        for (const std::string_view name : {"rx", "ry", "rz", "ru", "rv", "rmin", "imin", "radiusofgyration",
                                            "depthradius", "widthradius"}) {
            addRadiusOrInertia(name);
        }
        if (radii_.empty()) {
            for (const std::string_view name :
                 {"ix", "iy", "iz", "iu", "iv", "i", "ixx", "iyy", "izz", "inertia"}) {
                addRadiusOrInertia(name);
            }
        }
        // Beside other radii, a plain "r" is that of a corner.
        if ((radii_.empty() && (inertias_.empty() || table.has("radius")) && table.has("radius r")) ||
            (table.has("depthradius") && table.has("radius"))) {
            radii_.push_back(size("radius r"));
        }
        if (table.has("profile") && table.has("name section designation shape")) {
            profile_ = table.column("profile");
        }
        if (table.has("tdes wall t tw thickness") && (profile_ != kNone || table.has("od diameter ht"))) {
            wall_ = size("tdes wall t tw thickness");
            depth_ = size("depth od diameter ht h d");
            width_ = size("width b bf");
        }
        if (profile_ != kNone) {
            flange_ = size("flange tf");
            fillet_ = size("fillet rootradius r1");
            gap_ = size("gap");
            torsion_ = powerColumn("torsion j it", 4);
            warping_ = powerColumn("warping cw iw", 6);
            depthCurve_ = table.column("depthcurve");
        }
        findAxes();
    }

    Section read(const TableRow& row, ImportNotes& notes) const {
        Section section{.name = HeadedTable::text(row, name_),
                        .area = table_.required(row, area_, units_),
                        .massPerLength = table_.number(row, mass_, units_)};
        if (!(section.area > 0)) {
            throw InputError("the area must be above 0");
        }
        if (name_ != kNone && section.name.empty()) {
            throw InputError("the section has no name");
        }
        section.radius = leastRadius(row, section.area);
        readOutline(row, section);
        if (const std::string curve = HeadedTable::text(row, curve_); !curve.empty()) {
            section.curve = static_cast<BucklingCurve>(choice(kCurveWords, curve));
        }
        readOpenSection(row, section);
        checkProportions(section);
        const bool isAngle =
            section.profile == Profile::Angle ||
            (section.name.size() > 1 && section.name[0] == 'L' && parseInteger(section.name.substr(1, 1)));
        if (isAngle && radii_.size() + inertias_.size() == 2) {
            notes.assume(
                "an angle buckles about its minor principal axis: check that the table has that radius");
        }
        return section;
    }

    /// Says what each column with no unit was taken to be in.
    void noteBareColumns(ImportNotes& notes) const {
        std::vector<NumberColumn> columns{area_, mass_, wall_};
        columns.insert(columns.end(), radii_.begin(), radii_.end());
        for (const NumberColumn& column : columns) {
            if (column.index != kNone && !column.scale && units_.bareAsDisplayed) {
                notes.assume(fmt::format("the column \"{}\" has no unit and was read in {}",
                                         table_.heading(column.index).name,
                                         displayUnit(column.quantity, units_.project).symbol));
            }
        }
    }

private:
    struct Inertia {
        NumberColumn column;
        double length = 1; ///< Its length unit, in the project's.
        int power = 4;
    };

    static int choice(std::span<const std::string_view> words, const std::string& cell) {
        const std::optional<int> index = findWord(words, cell);
        if (!index) {
            throw InputError(fmt::format("\"{}\" must be one of {}", cell, fmt::join(words, ", ")));
        }
        return *index;
    }

    NumberColumn size(std::string_view names) const {
        return table_.numberColumn(names, Quantity::Displacement, units_.project);
    }

    /// European tables tell the radius i from the second moment I by its case alone, and may have both.
    void addRadiusOrInertia(std::string_view name) {
        for (const int index : table_.columns(name)) {
            const Heading heading = table_.heading(index);
            const std::size_t power = std::min(heading.unit.find_first_of("^4"), heading.unit.find("⁴"));
            const bool isInertia = heading.unit.empty() ? heading.name.starts_with('I') || name == "inertia"
                                                        : power != std::string::npos;
            const std::string unit = heading.unit.substr(0, power);
            NumberColumn column{index, Quantity::Displacement};
            if (!unit.empty()) {
                column.scale = readingAt(table_.place(), [&] {
                    return parseQuantity("1 " + unit, column.quantity, units_.project);
                });
            }
            if (isInertia) {
                inertias_.push_back({{index}, column.scale.value_or(lengthOfAreaUnit())});
            } else {
                radii_.push_back(column);
            }
        }
    }

    double lengthOfAreaUnit() const {
        return std::sqrt(area_.scale.value_or(
            units_.bareAsDisplayed ? 1 / displayUnit(Quantity::Area, units_.project).scale : 1));
    }

    /// A column in a length to this power. With no unit, it is in that of the areas.
    Inertia powerColumn(std::string_view names, int power) {
        const int index = table_.column(names);
        const std::string unit = table_.heading(index).unit;
        if (unit.empty()) {
            return {{index}, lengthOfAreaUnit(), power};
        }
        const std::string length =
            unit.substr(0, std::min({unit.find_first_of("^46"), unit.find("⁴"), unit.find("⁶")}));
        return {
            {index},
            readingAt(table_.place(),
                      [&] { return parseQuantity("1 " + length, Quantity::Displacement, units_.project); }),
            power};
    }

    std::optional<double> valueIn(const TableRow& row, const Inertia& column) const {
        const std::optional<double> value = table_.number(row, column.column, units_);
        return value ? std::optional(*value * std::pow(column.length, column.power)) : std::nullopt;
    }

    /// American tables call the axis across the depth x and the other y; European ones call them y and z.
    void findAxes() {
        for (const auto& [depth, width] : {std::pair{"depthradius", "widthradius"},
                                           {"rx", "ry"},
                                           {"ix", "iy"},
                                           {"ixx", "iyy"},
                                           {"iy", "iz"},
                                           {"iyy", "izz"}}) {
            if (table_.has(depth) && table_.has(width)) {
                axes_ = {depth, width};
                return;
            }
        }
    }

    /// Over the columns of this name, or over them all.
    std::optional<double> leastRadius(const TableRow& row, double area, std::string_view name = {}) const {
        const auto numberIn = [&](const NumberColumn& column) {
            const bool counts = name.empty() || matchKey(table_.heading(column.index).name) == name;
            return counts ? table_.number(row, column, units_) : std::nullopt;
        };
        std::optional<double> least;
        const auto consider = [&](double radius) { least = std::min(radius, least.value_or(radius)); };
        for (const NumberColumn& column : radii_) {
            if (const std::optional<double> radius = numberIn(column)) {
                consider(*radius);
            }
        }
        for (const Inertia& inertia : inertias_) {
            if (const std::optional<double> value = numberIn(inertia.column)) {
                consider(inertia.length * inertia.length * std::sqrt(std::max(0.0, *value) / area));
            }
        }
        return least;
    }

    void readOutline(const TableRow& row, Section& section) const {
        section.wall = table_.number(row, wall_, units_).value_or(0);
        section.depth = table_.number(row, depth_, units_).value_or(0);
        section.width = table_.number(row, width_, units_).value_or(section.depth);
        if (const std::string word = HeadedTable::text(row, profile_); !word.empty()) {
            section.profile = static_cast<Profile>(choice(kProfileWords, word));
        } else if (profile_ == kNone && section.wall > 0 && section.depth > 0) {
            section.profile = table_.has("ht") ? Profile::RectangularTube : Profile::RoundTube;
        }
    }

    /// Where the table says what shape a section has, so that its axes can be told apart.
    void readOpenSection(const TableRow& row, Section& section) const {
        if (!axes_[0].empty() && (isOpen(section.profile) || (section.profile == Profile::RectangularTube &&
                                                              section.depth != section.width))) {
            section.depthRadius = leastRadius(row, section.area, axes_[0]);
            section.widthRadius = leastRadius(row, section.area, axes_[1]);
        }
        if (!isOpen(section.profile)) {
            return;
        }
        section.flange = table_.number(row, flange_, units_).value_or(0);
        section.fillet = table_.number(row, fillet_, units_).value_or(0);
        section.gap = table_.number(row, gap_, units_).value_or(0);
        section.torsion = valueIn(row, torsion_);
        section.warping = valueIn(row, warping_);
        if (const std::string curve = HeadedTable::text(row, depthCurve_); !curve.empty()) {
            section.depthCurve = static_cast<BucklingCurve>(choice(kCurveWords, curve));
        }
    }

    /// A column in another unit than was assumed is off by a factor of ten or more, which these catch.
    void checkProportions(const Section& section) const {
        const double stockiness = section.radius.value_or(0) / std::sqrt(section.area);
        if (section.radius && (stockiness < 0.02 || stockiness > 5)) {
            throw InputError(
                fmt::format("no section has a radius of gyration of {} with an area of {}. Put the units in "
                            "the headings, as in "
                            "\"Radius (mm)\"",
                            formatQuantity(*section.radius, Quantity::Displacement, units_.project),
                            formatQuantity(section.area, Quantity::Area, units_.project)));
        }
        const double density = section.massPerLength.value_or(0) / section.area;
        const double kilograms = density * siFactor(Quantity::Density, units_.project);
        if (section.massPerLength && (kilograms < 100 || kilograms > 25000)) {
            throw InputError(
                fmt::format("its mass and area give a density of {}. Put the units in the headings, as in "
                            "\"Mass (kg/m)\"",
                            formatQuantity(density, Quantity::Density, units_.project)));
        }
    }

    HeadedTable& table_;
    TableUnits& units_;
    int name_ = table_.column(kSectionNames);
    NumberColumn area_ = table_.numberColumn(kAreaNames, Quantity::Area, units_.project);
    NumberColumn mass_ = table_.numberColumn("massperlength mass weight m g w masse gewicht",
                                             Quantity::MassPerLength, units_.project);
    int curve_ = table_.column("curve bucklingcurve");
    int profile_ = kNone;
    std::vector<NumberColumn> radii_;
    std::vector<Inertia> inertias_;
    NumberColumn depth_;
    NumberColumn width_;
    NumberColumn wall_;
    NumberColumn flange_;
    NumberColumn fillet_;
    NumberColumn gap_;
    Inertia torsion_;
    Inertia warping_;
    int depthCurve_ = kNone;
    std::array<std::string_view, 2> axes_; ///< The names of the columns for the depth and the width.
};

/// Numbers alone, in a row or a column, under the heading that they lack.
std::optional<TextTable> asListOfAreas(const TextTable& table) {
    TextTable list{.name = table.name,
                   .isSheet = table.isSheet,
                   .rows = {{0, {"Area"}}},
                   .decimalMark = table.decimalMark};
    for (const TableRow& row : table.rows) {
        const std::size_t before = list.rows.size();
        for (const std::string& cell : row.cells) {
            list.rows.insert(list.rows.end(), cell.empty() ? 0 : 1, {row.line, {cell}});
        }
        if (!isNumber(list.rows.back().cells.front()) ||
            (table.rows.size() > 1 && list.rows.size() > before + 1)) {
            return std::nullopt;
        }
    }
    return list;
}

CatalogImport catalogOf(std::span<const TextTable> sheets, const Units& units, ImportNotes& notes) {
    Project checked{.units = units, .catalogs = {{.id = "table"}}};
    std::vector<Section>& sections = checked.catalogs.front().sections;
    TableUnits tableUnits{.project = units, .bareAsDisplayed = true};
    for (const TextTable& sheet : sheets) {
        const std::optional<TextTable> list = asListOfAreas(sheet);
        for (HeadedTable& table : findTables(list ? *list : sheet, isCatalogTable, notes)) {
            const std::vector<Section> more = readSections(table, tableUnits, notes);
            sections.insert(sections.end(), more.begin(), more.end());
        }
    }
    if (sections.empty()) {
        throw InputError(
            "no sections were found. The table needs headings such as Name, Area (cm²), Radius (mm)");
    }
    throwOnError(validate(checked));
    CatalogImport result{.sections = std::move(sections)};
    std::ranges::transform(notes.list(), std::back_inserter(result.notes), sentenceOf);
    return result;
}

} // namespace

bool isCatalogTable(const HeadedTable& table) {
    return table.has(kAreaNames);
}

std::vector<Section> readSections(HeadedTable& table, TableUnits& units, ImportNotes& notes) {
    const SectionColumns columns(table, units);
    std::vector<Section> sections;
    table.readRows(notes, [&](const TableRow& row) {
        Section section = columns.read(row, notes);
        // Only a named section keeps more than its area.
        if (section.name.empty() && section != Section{.area = section.area}) {
            section.name = fmt::format("S{}", sections.size() + 1);
        }
        sections.push_back(std::move(section));
    });
    columns.noteBareColumns(notes);
    return sections;
}

CatalogImport readCatalog(const TextTable& table, const Units& units) {
    ImportNotes notes;
    return catalogOf({&table, 1}, units, notes);
}

CatalogImport loadCatalog(const std::filesystem::path& path, const Units& units) {
    const std::string bytes = readFile(path);
    ImportNotes notes;
    return readingAt(NamedPlace{path.filename().string()},
                     [&] { return catalogOf(readTables(bytes, notes), units, notes); });
}

} // namespace trussfront
