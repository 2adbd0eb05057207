#include "ui/widgets/theme.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QSettings>
#include <QStyle>
#include <QStyleOption>
#include <QWidget>
#include <algorithm>
#include <array>

namespace trussfront {
namespace {

constexpr auto kThemeKey = "window/theme";

struct Swatches {
    QColor window;
    QColor base;
    QColor stripe;
    QColor button;
    QColor line;
    QColor text;
    QColor disabled;
    QColor accent;
    QColor link;
};

Swatches swatchesFor(bool dark) {
    if (dark) {
        return {0x222730, 0x171b22, 0x1c2129, 0x303743, 0x3b4351, 0xe1e6ee, 0x6d7786, 0x3573dd, 0x8dbbff};
    }
    return {0xf3f5f8, 0xffffff, 0xf7f9fb, 0xfbfcfd, 0xd3d9e2, 0x1d2635, 0x9aa3b1, 0x2563d0, 0x1d56bb};
}

QPalette paletteOf(const Swatches& swatches) {
    QPalette palette(swatches.button, swatches.window);
    palette.setColor(QPalette::Base, swatches.base);
    palette.setColor(QPalette::AlternateBase, swatches.stripe);
    palette.setColor(QPalette::Mid, swatches.line);
    palette.setColor(QPalette::Highlight, swatches.accent);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, swatches.link);
    palette.setColor(QPalette::ToolTipBase, swatches.base);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, swatches.text);
        palette.setColor(QPalette::Disabled, role, swatches.disabled);
    }
    palette.setColor(QPalette::PlaceholderText, toneColour(Tone::Muted, palette));
    return palette;
}

constexpr std::array kToneNames{"normal", "muted", "good", "warning", "bad"};

QString styleSheetFor(const QPalette& palette) {
    QString sheet = R"(
        QMainWindow::separator { background: palette(mid); width: 1px; height: 1px; }
        QSplitter::handle { background: palette(mid); }
        QMainWindow > QToolBar { border: none; border-bottom: 1px solid palette(mid); padding: 3px 6px;
                                 spacing: 2px; background: palette(window); }
        QToolBar::separator { background: palette(mid); width: 1px; margin: 5px; }
        QToolBar > QToolButton { border: 1px solid transparent; border-radius: 4px; padding: 3px; }
        QToolBar > QToolButton[popupMode="1"], QToolBar > QToolButton[popupMode="2"] { padding-right: 12px; }
        QToolBar > QToolButton:hover, QToolBar > QToolButton:focus { background: palette(mid); }
        QToolBar > QToolButton:checked { background: @tint; border-color: palette(highlight); }
        QToolBar > QToolButton:checked:focus { background: palette(mid); }
        QStatusBar { border-top: 1px solid palette(mid); }
        QStatusBar::item { border: none; }
        QToolTip { color: palette(text); background: palette(base); border: 1px solid palette(mid); padding: 3px; }
        QTabWidget::pane { border: none; border-top: 1px solid palette(mid); }
        QTabBar { qproperty-drawBase: 0; }
        QTabBar::tab { background: transparent; border: none; border-bottom: 2px solid transparent;
                       padding: 5px 9px; color: @muted; }
        QTabBar::tab:hover { color: palette(text); }
        QTabBar::tab:selected { color: palette(text); border-bottom-color: palette(highlight); }
        QHeaderView::section { background: palette(window); color: @muted; border: none; padding: 3px 6px;
                               border-bottom: 1px solid palette(mid); }
        QTableView { gridline-color: palette(window); }
        QAbstractButton[primary="true"] { background: palette(highlight); color: palette(highlighted-text);
            border: 1px solid palette(highlight); border-radius: 4px; padding: 4px 12px; font-weight: bold; }
        QAbstractButton[primary="true"]:hover, QAbstractButton[primary="true"]:focus { background: @pressed; }
        QAbstractButton[primary="true"]:disabled { background: palette(mid); border-color: palette(mid);
                                                   color: @muted; }
    )";
    for (const Tone tone : {Tone::Muted, Tone::Good, Tone::Warning, Tone::Bad}) {
        sheet += QString("QLabel[tone=\"%1\"] { color: %2; }\n")
                     .arg(kToneNames[static_cast<int>(tone)], toneColour(tone, palette).name());
    }
    QColor tint = palette.color(QPalette::Highlight);
    tint.setAlpha(50);
    return sheet.replace("@tint", tint.name(QColor::HexArgb))
        .replace("@pressed", palette.color(QPalette::Highlight).darker(118).name())
        .replace("@muted", toneColour(Tone::Muted, palette).name());
}

/// Fusion outlines a check box in a shade of the window's colour, which a dark palette swallows.
class OutlinedFusion : public QProxyStyle {
public:
    OutlinedFusion() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element == PE_IndicatorCheckBox && isDark(QApplication::palette())) {
            painter->save();
            painter->setPen(option->palette.color(QPalette::Disabled, QPalette::Text));
            painter->setBrush(Qt::NoBrush);
            painter->setRenderHint(QPainter::Antialiasing);
            painter->drawRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5));
            painter->restore();
        }
    }
};

void setStyleProperty(QWidget& widget, const char* name, const QVariant& value) {
    if (widget.property(name) != value) {
        widget.setProperty(name, value);
        widget.style()->unpolish(&widget);
        widget.style()->polish(&widget);
    }
}

} // namespace

void applyTheme(Theme theme) {
    // Asked once, before our own palette hides the desktop's.
    static const bool desktopIsDark = isDark(QApplication::palette());
    if (qApp->styleSheet().isEmpty()) {
        QApplication::setStyle(new OutlinedFusion);
    }
    const QPalette palette =
        paletteOf(swatchesFor(theme == Theme::System ? desktopIsDark : theme == Theme::Dark));
    QApplication::setPalette(palette);
    qApp->setStyleSheet(styleSheetFor(palette));
}

Theme rememberedTheme() {
    return static_cast<Theme>(
        std::clamp(QSettings().value(kThemeKey).toInt(), 0, static_cast<int>(Theme::Dark)));
}

void rememberTheme(Theme theme) {
    QSettings().setValue(kThemeKey, static_cast<int>(theme));
}

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128;
}

QColor toneColour(Tone tone, const QPalette& palette) {
    const bool dark = isDark(palette);
    switch (tone) {
    case Tone::Muted:
        return dark ? 0x9ca7b8 : 0x5c687b;
    case Tone::Good:
        return dark ? 0x4fd1b5 : 0x0a7461;
    case Tone::Warning:
        return dark ? 0xf2b544 : 0x9a5b00;
    case Tone::Bad:
        return dark ? 0xff7396 : 0xc1083f;
    case Tone::Normal:
        break;
    }
    return palette.color(QPalette::WindowText);
}

void setTone(QWidget& label, Tone tone) {
    setStyleProperty(label, "tone", QString(kToneNames[static_cast<int>(tone)]));
}

void setPrimary(QWidget& button) {
    setStyleProperty(button, "primary", true);
}

void setHeadingFont(QWidget& label, double scale) {
    QFont font = label.font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
    label.setFont(font);
}

} // namespace trussfront
