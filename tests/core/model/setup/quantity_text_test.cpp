#include "core/model/setup/quantity_text.h"

#include <QTest>

#include "core/model/diagnostic.h"
#include "core/model/setup/material_presets.h"
#include "core/model/setup/sizing.h"
#include "tests/support/property.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

class QuantityTextTest : public QObject {
    Q_OBJECT

    static constexpr Units kSi{};
    static constexpr Units kUs{LengthUnit::Inch, ForceUnit::PoundForce, MassUnit::Pound};

    static std::vector<double> areasOf(const std::vector<Section>& sections) {
        std::vector<double> areas(sections.size());
        std::ranges::transform(sections, areas.begin(), &Section::area);
        return areas;
    }

private Q_SLOTS:
    void readsLengthsAsEngineersTypeThem() {
        const std::pair<const char*, double> cases[]{
            {"2.5 m", 2.5},      {"8 ft", 2.4384},       {"2,5", 2.5},           {"2e3", 2000},
            {"3*1200", 3600},    {"3*1200 mm", 3.6},     {"24 m / 250", 0.096},  {"2 m + 300 mm", 2.3},
            {"1 + 50cm", 1.5},   {"8 ft 6 in", 2.5908},  {"8'-6\"", 2.5908},     {"-8'6\"", -2.5908},
            {"−1,5", -1.5},      {"(1+2)*3", 9},         {"1,234.5", 1234.5},    {"1.234,5", 1234.5},
            {"0,125", 0.125},    {"1,000,000 mm", 1000}, {" =2×3 ", 6},          {"8ft2in", 2.4892},
            {"3/4 in", 0.01905}, {"1 1/2 in", 0.0381},   {"2' 3 1/2\"", 0.6985}, {"1-1/2\"", 0.0381}};
        for (const auto& [text, metres] : cases) {
            QVERIFY2(std::abs(parseQuantity(text, Quantity::Length, kSi) - metres) < 1e-12, text);
        }
    }

    void takesABareNumberInTheUnitThatIsShown() {
        QCOMPARE(parseQuantity("355", Quantity::Stress, kSi), 355e6);
        QCOMPARE(parseQuantity("355 N/mm²", Quantity::Stress, kSi), 355e6);
        QCOMPARE(parseQuantity("12", Quantity::Area, kSi), 12e-4);
        QCOMPARE(parseQuantity("7.85 t/m^3", Quantity::Density, kSi), 7850.0);
        QCOMPARE(parseQuantity("1200 /t", Quantity::CostPerMass, kSi), 1.2);
        QCOMPARE(parseQuantity("500 lb", Quantity::Force, kUs), 500.0);
        QCOMPARE(parseQuantity("1.2 klf", Quantity::ForcePerLength, kUs), 100.0);
        QVERIFY(parseQuantity("100", Quantity::Force, kUs) == 100000);
    }

    void refusesWhatItCouldMisread() {
        for (const char* text : {"", "abc", "1,200", "2 kN", "1/0", "1e999", "2 3", "1..2", "(1", "3 m 2",
                                 "nan", "5 furlongs", "1,2,3", "2 m*3 m"}) {
            QVERIFY_THROWS_EXCEPTION(InputError, parseQuantity(text, Quantity::Length, kSi));
        }
        QVERIFY_THROWS_EXCEPTION(InputError, parseQuantity(std::string(100'000, '('), Quantity::Length, kSi));
        QVERIFY_THROWS_EXCEPTION(InputError, parseQuantity("2 tons", Quantity::Force, kSi));
    }

    void takesAMassForItsWeightAndBack() {
        QCOMPARE(parseQuantity("2 t", Quantity::Force, kSi), 19613.3);
        QCOMPARE(parseQuantity("9.80665 kN/m³", Quantity::Density, kSi), 1000.0);
    }

    void readsBackWhatItShows() {
        checkProperty(200, [] {
            const auto quantity = static_cast<Quantity>(*rc::gen::inRange(0, 15));
            const Units units{static_cast<LengthUnit>(*rc::gen::inRange(0, 5)),
                              static_cast<ForceUnit>(*rc::gen::inRange(0, 5)),
                              static_cast<MassUnit>(*rc::gen::inRange(0, 3))};
            const double value = *rc::gen::inRange(-9999, 9999) * std::pow(10, *rc::gen::inRange(-9, 9)) / 7;
            const std::string text = editableText(value, quantity, units);
            for (const std::string& typed : {text, text + " " + displayUnit(quantity, units).symbol}) {
                RC_ASSERT(std::abs(parseQuantity(typed, quantity, units) - value) <= 1e-11 * std::abs(value));
            }
        });
    }

    void anyTextGivesANumberOrAnError() {
        checkProperty(2000, [] {
            const auto text =
                *rc::gen::container<std::string>(rc::gen::elementOf(std::string("12.,e-+*/()^'\" mft")));
            try {
                RC_ASSERT(std::isfinite(parseQuantity(text, Quantity::Length, kSi)));
            } catch (const InputError& error) {
                RC_ASSERT(std::string(error.what()).size() > 10U);
            }
        });
    }

    void readsListsOfAreas() {
        const std::vector expected{1.62, 1.8, 2.0};
        for (const char* text : {"1.62, 1.80, 2", "1,62 1,8 2", "2;1,62;1,8", "1.62,1.8,2",
                                 "1.62,\r\n1.8,\r\n2\n", "1.62 in2\t1.8 in2\t2\t2"}) {
            QVERIFY2(areasOf(parseAreaList(text, kUs)) == expected, text);
        }
        QVERIFY_THROWS_EXCEPTION(InputError, parseAreaList("1, -2", kUs));
        QVERIFY_THROWS_EXCEPTION(InputError, parseAreaList("1, two", kUs));
    }

    void makesAreasInSteps() {
        const std::vector<double> areas = areasOf(areasInSteps(0.1, 0.1, 3.4));
        QCOMPARE(areas.size(), 34U);
        QVERIFY(areas[2] == 0.3 && areas.back() == 3.4);
        QVERIFY_THROWS_EXCEPTION(InputError, areasInSteps(1, 1e-9, 2));
        QVERIFY_THROWS_EXCEPTION(InputError, areasInSteps(1, 0, 2));
        QVERIFY_THROWS_EXCEPTION(InputError, areasInSteps(2, 1, 1));
    }

    void presetsHaveTheirStandardsValues() {
        QCOMPARE(presetMaterial("S355", kSi).yield.value(), 355e6);
        QCOMPARE(presetMaterial("A36", kUs).modulus, 29e6);
        QCOMPARE(presetMaterial("A36", kUs).yield.value(), 36000.0);
        QVERIFY(std::abs(presetMaterial("A36", kUs).density * 1728 - 490) < 0.5); // lb/ft³
        QVERIFY(!presetMaterial("C24", kSi).yield);
    }
};

TRUSSFRONT_TEST(QuantityTextTest)

} // namespace trussfront::test

#include "quantity_text_test.moc"
