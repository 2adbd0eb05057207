#pragma once

#include <map>

#include "core/io/import/detail/frame_model.h"
#include "core/io/opensees/detail/arguments.h"

namespace trussfront::opensees {

/// Makes a load case of each pattern, at the level to which the script's static analysis raises it.
class Patterns {
public:
    Patterns(FrameModel& model, ImportNotes& notes) : model_(model), notes_(notes) {}

    /// Each takes the arguments of the command of its name.
    void timeSeries(Arguments& in);
    void pattern(Arguments& in);
    void integrator(Arguments& in);
    void analysis(Arguments& in);
    void analyze(Arguments& in);
    void loadConst(Arguments& in);
    void setTime(Arguments& in);
    void reset(Arguments& /*in*/) { time_ = 0; }
    void removePattern(Arguments& in);

    /// For a command that advances the analysis from within a loop, a condition or a procedure.
    void loseTrack(const std::string& place) { lostAt_ = lostAt_.empty() ? place : lostAt_; }

    /// That of the latest pattern, for one more load.
    FrameCase& present();

    /// Adds a case that acts with all others.
    FrameCase& addLasting(std::string id);

    void finish();

private:
    enum class Shape { Constant, Linear, Other };

    struct Series {
        Shape shape = Shape::Linear;
        double factor = 1;
    };

    struct Acting {
        int loadCase = kNone;
        Series series;
        bool isAnalysed = false;
    };

    static Series seriesOf(std::string_view type, Arguments& in);
    void hold(Acting& acting);
    void combine();

    FrameModel& model_;
    ImportNotes& notes_;
    std::map<int, Series> series_;
    std::map<int, Acting> acting_; ///< By tag.
    std::vector<int> lasting_;
    std::vector<std::vector<int>> together_; ///< The cases that act at once, at each stage.
    int latest_ = kNone;
    bool hasNewPattern_ = false;
    bool isStatic_ = true;
    double time_ = 0;
    std::optional<double> step_ = 1; ///< Of time, where the integrator fixes it.
    std::string lostAt_;             ///< From where on the time is not known.
    CountLimit visits_{kMostExpandedEntries, "steps of load patterns"};
};

} // namespace trussfront::opensees
