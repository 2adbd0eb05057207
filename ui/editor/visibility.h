#pragma once

#include <QObject>
#include <memory>
#include <optional>

#include "core/model/editing/copying.h"
#include "core/model/editing/point_index.h"
#include "ui/document/selection.h"

namespace trussfront {

class Document;

/// Its corners are shares of the truss's extent, so that it outlasts a change of units or of shape.
struct ClipBox {
    Vec3 low;
    Vec3 high{1, 1, 1};

    Extent within(const Extent& whole) const;
    bool operator==(const ClipBox&) const = default;
};

/// Whether the two have the same nodes and members, so that indices into one serve for the other.
bool haveSameParts(const Project& a, const Project& b);

/// What the user has hidden. It is a matter of members: a node goes with the last of them. It follows them
/// through edits and undo, and what an edit adds or an undo brings back is seen.
class Visibility : public QObject {
    Q_OBJECT

public:
    Visibility(Document& document, QObject* parent);

    /// Of what is on show, in rising order. Only the clipping box applies to a design of another layout.
    const Parts& hidden() const { return otherLayout_ ? hiddenInOtherLayout_ : hiddenInModel_; }
    bool hidesAnything() const { return hidden() != Parts{}; }
    /// "412 of 1,152 members hidden"; empty where nothing is.
    QString notice() const;

    /// Those of the model's parts that are not hidden.
    Parts visibleAmong(Parts parts) const;
    /// What a command in the view may act on.
    Parts visibleSelection() const;
    /// Takes out the nodes that a hidden member ends at, and returns how many there were.
    int spareNodesOfHiddenMembers(Parts& parts) const;
    /// The visible members of the selection or, where it has only nodes, those that meet at them.
    Parts selectionWithMembers() const;

    void isolateSelection();
    void hideSelection();
    void showAll();

    const std::optional<ClipBox>& clipBox() const { return clipBox_; }
    /// Hides the members that are not wholly inside it. They are chosen now, so none vanishes in a drag.
    void setClipBox(const std::optional<ClipBox>& box);

Q_SIGNALS:
    void changed();

private:
    void followProject();
    void followShown();
    void hide(const Parts& parts);
    void refresh();

    Document& document_;
    std::shared_ptr<const Project> model_;
    std::shared_ptr<const Project> otherLayout_; ///< Null while what is on show has the model's parts.
    Selection hiddenByHand_;
    Selection clipped_;
    std::optional<ClipBox> clipBox_;
    Parts hiddenInModel_;
    Parts hiddenInOtherLayout_;
};

/// Every node and member that is not among these, which are in rising order.
Parts partsOtherThan(const Project& project, const Parts& parts);

} // namespace trussfront
