#pragma once

#include <QTest>
#include <functional>
#include <string>

#include "core/analysis/analysis.h"
#include "core/io/import/import.h"

namespace trussfront::test {

inline constexpr Units kInchPoundUnits{LengthUnit::Inch, ForceUnit::PoundForce, MassUnit::Pound};

/// Imports text as a file of this name; metres, newtons and kilograms unless the options say otherwise.
Import importText(const std::string& name, const std::string& bytes,
                  const ImportOptions& options = {.units = Units()});

/// The message of the InputError that `work` throws, or "no error".
std::string inputErrorOf(const std::function<void()>& work);
std::string importError(const std::string& name, const std::string& bytes);

/// One to a line.
std::string notesOf(const Import& read);

/// What the project keeps of them, one to a line.
std::string leftOutOf(const Import& read);

/// With the first `from` replaced. Throws if there is none.
std::string edited(std::string text, std::string_view from, std::string_view to);

/// UTF-8 text in another encoding.
std::string encoded(const std::string& text, const char* encoding);

const Node& nodeNamed(const Project& project, const std::string& id);

/// The sum of a case's loads on a node.
Vec3 forceOn(const Project& project, int loadCase, const std::string& node);

/// Runs a program in a folder and returns its output. Throws, quoting that, if it fails.
std::string runTool(const std::string& program, const std::vector<std::string>& arguments,
                    const std::string& folder);

} // namespace trussfront::test

#define VERIFY_MENTIONS(text, part)                                     \
    do {                                                                \
        const std::string& whole = (text);                              \
        QVERIFY2(whole.find(part) != std::string::npos, whole.c_str()); \
    } while (false)
