#pragma once

#include <fmt/format.h>
#include <map>

#include "core/model/setup/review.h"

// The parts of reviewModel().

namespace trussfront {

/// Collects findings, and folds those of one sort into a single line once there are several.
class Findings {
public:
    /// Findings with the same `text` are of one sort. Only those that are shown are formatted.
    template <typename... Args>
    void warn(SetupStep step, std::vector<ObjectRef> objects, fmt::format_string<Args...> text,
              Args&&... args) {
#if FMT_VERSION >= 100000
        const fmt::string_view pattern = text.get();
#else
        const fmt::string_view pattern = text;
#endif
        add({pattern.data(), pattern.size()}, {Severity::Warning, step, {}, std::move(objects)},
            [&] { return fmt::format(text, std::forward<Args>(args)...); });
    }

    /// Goes with the warning that was just given.
    void offer(Remedy remedy) {
        found_[latest_].remedy = remedy;
    }

    void add(const Diagnostic& diagnostic);

    void addError(SetupStep step, std::string message) {
        addAlone({Severity::Error, step, std::move(message)});
    }

    /// It is never folded into another.
    void addAlone(Finding finding) {
        found_.push_back(std::move(finding));
    }

    std::vector<Finding> take();

private:
    static constexpr int kMostOfOneSort = 5;

    struct Sort {
        int count = 0;
        int last = kNone; ///< The last one shown, which stands for the rest too.
    };

    template <typename Message>
    void add(std::string_view sortName, Finding finding, Message message) {
        Sort& sort = sorts_[std::string(sortName)];
        if (++sort.count <= kMostOfOneSort) {
            sort.last = countOf(found_);
            finding.message = message();
            found_.push_back(std::move(finding));
        } else {
            auto& objects = found_[sort.last].objects;
            objects.insert(objects.end(), finding.objects.begin(), finding.objects.end());
        }
        latest_ = sort.last;
    }

    std::vector<Finding> found_;
    std::map<std::string, Sort> sorts_;
    int latest_ = kNone;
};

/// Nodes, members, supports and shape bounds.
void reviewGeometry(const Project& project, Findings& findings);

/// Materials, loads, limits and whatever else a verdict rests on.
void reviewValues(const Project& project, Findings& findings);

/// Loads and materials that the member code was not written for.
void reviewCodes(const Project& project, Findings& findings);

/// Load cases whose combinations rest on a guess of their kind.
void reviewGuessedKinds(const Project& project, Findings& findings);

/// Steel that is given the strength of a thin wall in a thick one.
void reviewThickWalls(const Project& project, const Design& design, Findings& findings);

/// Whether the case holds any load or imposed strain.
bool actsOnTruss(const LoadCase& loadCase);

/// Groups that do nothing or weigh nothing.
void reviewGroups(const Project& project, Findings& findings);

} // namespace trussfront
