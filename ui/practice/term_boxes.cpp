#include "ui/practice/term_boxes.h"

#include "core/base/text.h"
#include "ui/base/widgets.h"

#include <QBoxLayout>
#include <QLineEdit>

namespace polystep {

TermBoxes::TermBoxes()
    : m_coef(new QLineEdit), m_exp(new QLineEdit), m_coefName(makeLabel({}, "muted")),
      m_expName(makeLabel(PracticeText::tr("exponent"), "muted")) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(6);
    // Each name stands nearer to its own box than to the other.
    m_expName->setContentsMargins(10, 0, 0, 0);
    for (QLabel* name : {m_coefName, m_expName})
        name->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    for (QLineEdit* box : {m_coef, m_exp}) {
        box->setAlignment(Qt::AlignCenter);
        row->addWidget(box == m_coef ? m_coefName : m_expName, box == m_coef ? 1 : 0);
        row->addWidget(box);
    }

    m_exp->setAccessibleName(PracticeText::tr("exponent"));
    askOnly({});
    setFocusProxy(m_coef);
    connect(m_coef, &QLineEdit::returnPressed, this, [this] {
        if (m_exp->isHidden() || !exp().isEmpty() || coef().trimmed() == u"0")
            emit entered();
        else
            m_exp->setFocus();
    });
    connect(m_exp, &QLineEdit::returnPressed, this, &TermBoxes::entered);
    // An S alone is no number, so it keeps its meaning as a key.
    for (QLineEdit* box : {m_coef, m_exp})
        connect(box, &QLineEdit::textEdited, this, [this, box](const QString& text) {
            if (text.compare(u"s", Qt::CaseInsensitive) == 0) {
                box->clear();
                emit skipWanted();
            }
        });
}

QString TermBoxes::coef() const {
    return m_coef->text();
}

QString TermBoxes::exp() const {
    return m_exp->text();
}

void TermBoxes::setTerm(const QString& coef, const QString& exp) {
    m_coef->setText(coef);
    m_coef->selectAll();
    m_exp->setText(exp);
}

void TermBoxes::retype(bool exponent) {
    QLineEdit* box = exponent && !m_exp->isHidden() ? m_exp : m_coef;
    box->setFocus();
    box->selectAll();
}

void TermBoxes::askOnly(const QString& name) {
    m_coefName->setText(name.isEmpty() ? PracticeText::tr("coefficient") : name);
    m_coef->setAccessibleName(m_coefName->text());
    m_exp->setHidden(!name.isEmpty());
    m_expName->setHidden(!name.isEmpty());
}

} // namespace polystep
