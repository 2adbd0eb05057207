#pragma once

#include "core/io/files.h"
#include "tests/core/io/reading_support.h"
#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

inline std::string fuzzSeed(const std::string& name) {
    return readFile(sourcePath("tests/fuzz/seeds/" + name));
}

/// The seeds' king-post roof has a span of 8 m, a rise of 3 m, and rafters of twice the others' area. Its
/// cases are its own weight, 3 kN/m on plan, and 12 kN at the apex.
inline void verifyKingPostRoof(const Project& project) {
    QCOMPARE(project.dimensions, 2);
    QCOMPARE(project.nodes.at(3).at, (Vec3{4, 3, 0}));
    QCOMPARE(project.loadCases.at(1).kind, LoadKind::Snow);
    Project uncombined = project;
    uncombined.combinations.clear();
    const Analysis analysis = analyze(uncombined);
    QCOMPARE(countOf(analysis.cases), 3);
    VERIFY_NEAR(analysis.cases[0].reactions[0].y, 77 * (11 * 0.001 + 10 * 0.002) / 2, 1e-9);
    VERIFY_NEAR(analysis.cases[1].reactions[0].y, 12, 1e-9);
    for (const int loadCase : {1, 2}) {
        VERIFY_NEAR(analysis.cases[loadCase].forces[0], 8, 1e-9);
        VERIFY_NEAR(analysis.cases[loadCase].forces[2], -10, 1e-9);
    }
    const double work = 2 * (8 * 8 * 4 / 0.001 + 10 * 10 * 5 / 0.002) / 2e8;
    VERIFY_NEAR(analysis.cases[2].displacements[3].y, -work / 12, 1e-9);
}

} // namespace trussfront::test
