#include "tests/ui/window/keyboard_audit.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QGroupBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QPlainTextEdit>
#include <QShortcut>
#include <QSlider>
#include <QTabBar>
#include <QTest>
#include <QTextBrowser>
#include <algorithm>

namespace trussfront::test {
namespace {

template <typename... Types>
bool isOneOf(const QWidget* widget) {
    return (... || (qobject_cast<const Types*>(widget) != nullptr));
}

bool isStandardControl(const QWidget* widget) {
    return isOneOf<QAbstractButton, QLineEdit, QComboBox, QAbstractSpinBox, QSlider, QAbstractItemView,
                   QTabBar, QTextEdit, QPlainTextEdit>(widget);
}

bool isPartOfControl(const QWidget* widget) {
    const QWidget* parent = widget->parentWidget();
    if (isOneOf<QTabBar>(parent)) {
        return widget->objectName().startsWith("Scroll"); // Any other button was put on a tab.
    }
    return parent != nullptr && (isStandardControl(parent) || isPartOfControl(parent));
}

QString nameForFault(const QObject* object) {
    return QString("%1 '%2' '%3'")
        .arg(object->metaObject()->className(), object->objectName(), object->property("text").toString());
}

/// Tab stops at one of a set of radio buttons, and the arrow keys lead to the others.
bool isLeftToArrowKeys(const QWidget* control) {
    const auto* button = qobject_cast<const QAbstractButton*>(control);
    return button != nullptr && button->isCheckable() && !button->isChecked() &&
           (button->autoExclusive() || button->group() != nullptr);
}

QStringList faultsGoingRound(QWidget& window, Qt::Key key) {
    QWidgetList reached;
    while (!reached.contains(window.focusWidget())) {
        QWidget* focused = window.focusWidget();
        reached << focused;
        constexpr int kMostLinks = 200; // Tab goes through the links of a page before it leaves.
        const int presses = isOneOf<QTextBrowser>(focused) ? kMostLinks : 1;
        for (int press = 0; press < presses && window.focusWidget() == focused; ++press) {
            QTest::keyClick(focused != nullptr ? focused : &window, key);
        }
        if (focused != nullptr && window.focusWidget() == focused) {
            return {"Tab is trapped in " + nameForFault(focused)};
        }
    }
    reached.removeAll(nullptr);
    QStringList faults;
    for (const QWidget* control : controlsOf(window)) {
        const bool isReached = std::ranges::any_of(
            reached, [&](const QWidget* stop) { return stop == control || control->isAncestorOf(stop); });
        if (!isReached && control->isEnabled() && !isLeftToArrowKeys(control)) {
            faults << "Tab misses " + nameForFault(control);
        }
    }
    return faults;
}

struct KeyClaim {
    QKeySequence keys;
    const QObject* claimant;
    const QWidget* scope; ///< It holds while the focus is in here.
};

void addClaimsOfActions(const QWidget& widget, QList<KeyClaim>& claims) {
    const bool isMenu = isOneOf<QMenu>(&widget);
    for (const QAction* action : widget.actions()) {
        if (action->menu() != nullptr) {
            addClaimsOfActions(*action->menu(), claims);
        }
        const bool isLocal = action->shortcutContext() == Qt::WidgetShortcut ||
                             action->shortcutContext() == Qt::WidgetWithChildrenShortcut;
        // A menu or a button only shows a key that holds in another widget.
        if (isLocal && (isMenu || isOneOf<QAbstractButton>(&widget))) {
            continue;
        }
        for (const QKeySequence& keys : action->shortcuts()) {
            claims.append({keys, action, isLocal ? &widget : nullptr});
        }
    }
}

void addClaimsOfTexts(const QWidget& widget, QList<KeyClaim>& claims) {
    const auto claim = [&](const QString& text, const QObject* claimant) {
        claims.append({QKeySequence::mnemonic(text), claimant, nullptr});
    };
    if (const auto* button = qobject_cast<const QAbstractButton*>(&widget)) {
        claims.append({button->shortcut(), button, nullptr});
    } else if (const auto* label = qobject_cast<const QLabel*>(&widget);
               label != nullptr && label->buddy() != nullptr) {
        claim(label->text(), label);
    } else if (const auto* box = qobject_cast<const QGroupBox*>(&widget)) {
        claim(box->title(), box);
    } else if (const auto* tabs = qobject_cast<const QTabBar*>(&widget)) {
        for (int tab = 0; tab < tabs->count(); ++tab) {
            claim(tabs->tabText(tab), tabs);
        }
    } else if (isOneOf<QMenuBar>(&widget)) {
        for (const QAction* title : widget.actions()) {
            claim(title->text(), title);
        }
    }
    for (const QShortcut* shortcut : widget.findChildren<QShortcut*>(Qt::FindDirectChildrenOnly)) {
        claims.append(
            {shortcut->key(), shortcut, shortcut->context() == Qt::WindowShortcut ? nullptr : &widget});
    }
}

bool overlap(const QWidget* one, const QWidget* other) {
    return one == nullptr || other == nullptr || one == other || one->isAncestorOf(other) ||
           other->isAncestorOf(one);
}

QWidgetList widgetsOnShow(const QWidget& window) {
    QWidgetList widgets = window.findChildren<QWidget*>();
    widgets.removeIf(
        [&](const QWidget* widget) { return !widget->isVisible() || widget->window() != &window; });
    return widgets;
}

} // namespace

QWidgetList controlsOf(const QWidget& window) {
    QWidgetList controls = widgetsOnShow(window);
    controls.removeIf([](const QWidget* widget) {
        const bool takesKeys = widget->focusPolicy() == Qt::StrongFocus && widget->focusProxy() == nullptr &&
                               !widget->inherits("QScrollArea");
        return !(isStandardControl(widget) || takesKeys) || isPartOfControl(widget);
    });
    return controls;
}

QStringList tabFaults(QWidget& window) {
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window)) {
        return {"The window does not take the focus"};
    }
    return faultsGoingRound(window, Qt::Key_Tab) + faultsGoingRound(window, Qt::Key_Backtab);
}

QStringList keyClashes(const QWidget& window) {
    QList<KeyClaim> claims;
    addClaimsOfActions(window, claims);
    for (const QWidget* widget : widgetsOnShow(window)) {
        addClaimsOfActions(*widget, claims);
        addClaimsOfTexts(*widget, claims);
    }
    claims.removeIf([](const KeyClaim& claim) { return claim.keys.isEmpty(); });
    QStringList clashes;
    for (qsizetype i = 0; i < claims.size(); ++i) {
        for (const KeyClaim& later : claims.sliced(i + 1)) {
            const KeyClaim& claim = claims[i];
            if (claim.keys == later.keys && claim.claimant != later.claimant &&
                overlap(claim.scope, later.scope)) {
                clashes << QString("%1 belongs to %2 and to %3")
                               .arg(claim.keys.toString(), nameForFault(claim.claimant),
                                    nameForFault(later.claimant));
            }
        }
    }
    return clashes;
}

QStringList mnemonicClashes(QMenu& menu) {
    menu.popup({});
    QStringList clashes;
    QList<QKeySequence> taken;
    for (const QAction* item : menu.actions()) {
        const QKeySequence keys = QKeySequence::mnemonic(item->text());
        if (!keys.isEmpty() && taken.contains(keys)) {
            clashes << QString("In %1 the letter of %2 is taken").arg(menu.title(), item->text());
        }
        taken << keys;
    }
    menu.hide();
    for (const QAction* item : menu.actions()) {
        if (item->menu() != nullptr) {
            clashes << mnemonicClashes(*item->menu());
        }
    }
    return clashes;
}

} // namespace trussfront::test
