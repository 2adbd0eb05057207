#pragma once

#include <QScrollArea>

#include "ui/panels/records/column.h"

class QLabel;
class QToolButton;

namespace trussfront {

class Document;
class PanelSubject;
class RecordForm;

/// The selection's values, to be changed for all of it at once. With nothing selected, the project's own.
class PropertiesPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit PropertiesPanel(PanelSubject& subject);

    /// Opens the fields that are seldom needed.
    void showAll();

private:
    struct Block {
        ObjectKind kind;
        QWidget* top;
        QLabel* heading;
        QLabel* whose;
        RecordForm* form;
    };

    void addBlock(ObjectKind kind, const QString& name, RecordSource source);
    std::vector<int> rowsOf(ObjectKind kind) const;
    void follow();
    void addMoreButton();
    void offerMore();
    QString whoseText() const;

    PanelSubject& subject_;
    Document& document_;
    std::vector<Block> blocks_;
    QToolButton* more_ = nullptr;
};

} // namespace trussfront
