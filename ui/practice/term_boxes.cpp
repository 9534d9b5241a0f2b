#include "ui/practice/term_boxes.h"

#include "core/base/text.h"

#include <QBoxLayout>
#include <QLineEdit>

namespace polystep {

TermBoxes::TermBoxes() : m_coef(new QLineEdit), m_exp(new QLineEdit) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    for (QLineEdit* box : {m_coef, m_exp}) {
        box->setAlignment(Qt::AlignCenter);
        row->addWidget(box);
    }
    m_exp->setPlaceholderText(PracticeText::tr("exponent"));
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

void TermBoxes::askOnly(const QString& hint) {
    m_coef->setPlaceholderText(hint.isEmpty() ? PracticeText::tr("coefficient") : hint);
    m_coef->setAccessibleName(m_coef->placeholderText());
    m_exp->setHidden(!hint.isEmpty());
}

} // namespace polystep
