#pragma once

#include <QWidget>

class QLineEdit;

namespace polystep {

/// Two small boxes for a coefficient and an exponent, like the fields of a node.
class TermBoxes : public QWidget {
    Q_OBJECT

public:
    TermBoxes();

    QString coef() const;
    QString exp() const;
    void setTerm(const QString& coef, const QString& exp);
    /// Leaves one box, with this hint in it. An empty hint brings both back.
    void askOnly(const QString& hint);

signals:
    void entered();

private:
    QLineEdit *m_coef, *m_exp;
};

} // namespace polystep
