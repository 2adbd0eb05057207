#pragma once

#include <QStringList>
#include <functional>

class QPainter;

namespace trussfront::test {

/// Each piece of text that `paint` draws, in its order.
QStringList paintedTexts(const std::function<void(QPainter&)>& paint);

} // namespace trussfront::test
