#pragma once

#include <memory>

#include "core/io/results/envelope_tables.h"
#include "ui/panels/table_page.h"

class QComboBox;

namespace trussfront {

class SortableTable;

/// The reactions and the displacements of whatever the view shows, as an envelope or in one case. It does no
/// work while it is hidden.
class ResponsePage : public TablePage {
    Q_OBJECT

public:
    explicit ResponsePage(PanelSubject& subject);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// What the list of cases offers: an envelope, or else one case.
    struct Choice {
        QString title;
        std::optional<CasePurpose> purpose;
        int loadCase = kNone;

        bool operator==(const Choice&) const = default;
    };

    SortableTable& shownTable() const;
    void refresh();
    void offerCases(const Analysis& analysis);
    ResultTable chosenTable(const DesignResults& results) const;
    QString upliftText(const DesignResults& results) const;
    /// Whether the rows' nodes are the model's, to which the selection refers.
    bool sharesNodes() const;
    void selectNodeOf(int row);
    void markSelectedNode();

    Document& document_;
    SortableTable* reactions_;
    SortableTable* displacements_;
    QComboBox* cases_;
    std::vector<Choice> choices_;
    std::shared_ptr<const Project> project_; ///< That of the rows.
    std::vector<std::string> nodeOfRow_;
};

} // namespace trussfront
