#pragma once

#include <QWidget>

#include "ui/panels/panel_subject.h"
#include "ui/panels/records/column.h"

class QGridLayout;
class QLabel;

namespace trussfront {

/// Labelled fields for some rows of Records: an edit sets them all. A field's object name is its column's
/// title. It does no work while it is hidden.
class RecordForm : public QWidget {
    Q_OBJECT

public:
    /// The fields are laid out `across` to a line. It starts with row 0.
    RecordForm(PanelSubject& subject, const QString& name, RecordSource source, int across = 1,
               QWidget* parent = nullptr);

    void setRows(std::vector<int> rows);

    /// Whether it shows the fields that are seldom needed too, as it does at first.
    void showAllFields(bool all);
    bool hasRareFields() const { return hasRareFields_; }

Q_SIGNALS:
    void refreshed();

protected:
    void showEvent(QShowEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Field {
        QLabel* label = nullptr;
        QWidget* editor = nullptr;
        bool shown = false;
    };

    void refresh();
    void rebuild();
    void orderTabs();
    QWidget* makeEditor(int column);
    void arrange();
    void showValue(int column, const std::vector<int>& rows);
    std::vector<int> rowsFor(const Column& column) const;
    void commit(int column, const QString& text);

    PanelSubject& subject_;
    RecordSource source_;
    int across_;
    bool showsAll_ = true;
    bool hasRareFields_ = false;
    std::vector<int> rows_{0};
    Records records_;
    std::vector<Field> fields_;
    QGridLayout* grid_;
    QLabel* refusal_;
};

} // namespace trussfront
