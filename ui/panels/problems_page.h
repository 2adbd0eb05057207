#pragma once

#include "core/model/setup/review.h"
#include "ui/panels/table_page.h"

namespace trussfront {

class ProblemList;
class ProblemMonitor;
class SetupCommands;
struct ActionSpec;

/// The list of problems, with a button for each remedy that its rows offer.
class ProblemsPage : public TablePage {
    Q_OBJECT

public:
    ProblemsPage(PanelSubject& subject, SetupCommands& commands, ProblemMonitor& monitor);

    ProblemList& list() const { return *list_; }

private:
    void addRemedy(Remedy remedy, const ActionSpec& spec, const std::function<void()>& apply);
    /// Deletes or dismisses. It takes one row at a time, so that nothing goes unread.
    void getRidOfRow(Remedy remedy);
    void deleteKeyPressed();
    void deleteObjects(const std::vector<ObjectRef>& objects);
    void dismiss(const std::string& message);
    void mergeNodes();
    void mend(const QString& label, const std::function<void(Project&)>& change, const QString& remark);

    Document& document_;
    ProblemMonitor& monitor_;
    ProblemList* list_;
};

} // namespace trussfront
