#pragma once

#include <QWidget>

class QLabel;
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
    /// Leaves one box, with this name before it. An empty name brings both back.
    void askOnly(const QString& name);
    /// Selects what was typed in one box, for typing over.
    void retype(bool exponent);

signals:
    void entered();
    void skipWanted();

private:
    QLineEdit *m_coef, *m_exp;
    QLabel *m_coefName, *m_expName;
};

} // namespace polystep
