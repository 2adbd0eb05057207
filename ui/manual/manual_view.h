#pragma once

#include <QWidget>
#include <vector>

#include "ui/manual/manual_index.h"

class QHBoxLayout;

namespace trussfront {

class ManualSidebar;
class ManualText;

/// The manual with its contents, its search and the way back and forward.
class ManualView : public QWidget {
    Q_OBJECT

public:
    ManualView();

    /// Call these once the view is on screen, where it knows how wide its pages are.
    void showTopic(const QString& topic);
    void showPlace(const ManualPlace& place);
    ManualPlace place() const;
    void focusText();

    /// At the right end of the bar.
    void addButton(QAction* action);

private:
    void rememberPlace();
    void step(std::vector<ManualPlace>& from, std::vector<ManualPlace>& to);
    void arrived(const ManualPlace& place);

    QHBoxLayout* bar_;
    ManualSidebar* sidebar_;
    ManualText* text_;
    QAction* back_;
    QAction* forward_;
    std::vector<ManualPlace> behind_;
    std::vector<ManualPlace> ahead_;
};

/// A window with a manual of its own, which also works over a modal dialog. It deletes itself when closed.
ManualView& openManualWindow(QWidget& parent);

} // namespace trussfront
