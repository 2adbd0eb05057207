#pragma once

#include <QString>
#include <span>

class QWidget;

namespace trussfront {

/// Where the manual describes a part of the window.
struct HelpTopic {
    const char* widget; ///< Its objectName(), or the name of a class that has Q_OBJECT.
    const char* topic;  ///< "setup.md#groups"
};

std::span<const HelpTopic> helpTopics();

bool describes(const HelpTopic& entry, const QWidget& widget);

/// That of the widget, or of the nearest one around it in its window that has one. The bar of a tab widget
/// and its corners stand for the page on show. Empty if there is none.
QString helpTopicOf(const QWidget& widget);

} // namespace trussfront
