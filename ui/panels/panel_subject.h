#pragma once

#include <QObject>

#include "ui/document/document.h"

namespace trussfront {

class Workspace;

/// The project that the tables and the properties list. It has the sizes and the shape of the design on show,
/// so that they agree with the view, unless that design belongs to another model.
class PanelSubject : public QObject {
    Q_OBJECT

public:
    enum class Kind {
        Model,
        Design,
        ModelBesideDesign, ///< The view shows a design of another model, whose indices mean nothing here.
    };

    PanelSubject(Workspace& workspace, QObject* parent);

    Document& document() const { return document_; }
    Workspace& workspace() const { return workspace_; }
    Kind kind() const { return kind_; }
    /// Of the design on show; empty with the model.
    const QString& designTitle() const { return title_; }

    /// Its objects are the model's, in the model's order.
    std::shared_ptr<const Project> snapshot() const;
    const Project& project() const { return *snapshot(); }

    /// As Document::tryEdit(). A change to a size or to the shape of a design makes that design the model,
    /// since the user means the other values to stay as they are seen. Any other leaves the model its own.
    /// `change` may be called twice, and its last call is the one that counts.
    std::optional<Diagnostic> tryEdit(const QString& label, const Document::Change& change);

    /// Leaves the design on show where the selection can be seen in it.
    void select(Selection selection);

Q_SIGNALS:
    void changed();

private:
    void follow();

    Workspace& workspace_;
    Document& document_;
    Kind kind_ = Kind::Model;
    QString title_;
    std::shared_ptr<const Project> model_;
    Design design_;
    mutable std::shared_ptr<const Project> withDesign_; ///< Made when it is first asked for.
};

} // namespace trussfront
