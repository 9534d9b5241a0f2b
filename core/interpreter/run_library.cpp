#include "core/interpreter/machine.h"

#include "core/base/limits.h"
#include "core/base/refusal.h"
#include "core/base/text.h"

#include <QRegularExpression>

namespace polystep {

QString CMachine::formatted(const std::vector<CValue>& arguments) const {
    static const QRegularExpression conversion(R"(%([-+ 0]{0,4}\d{0,2}(?:\.\d{1,2})?)[lhzL]{0,2}(.?))");
    const QString& format = m_strings[arguments[0].id];
    QString text;
    qsizetype done = 0;
    size_t used = 0;
    for (const QRegularExpressionMatch& match : conversion.globalMatch(format)) {
        text += QStringView(format).sliced(done, match.capturedStart() - done);
        done = match.capturedEnd();
        const QString letter = match.captured(2);
        if (letter == u"%") {
            text += '%';
            continue;
        }
        const CValue given = ++used < arguments.size() ? arguments[used] : CValue();
        const QByteArray start = '%' + match.captured(1).toLatin1();
        if (letter.size() == 1 && QStringView(u"diu").contains(letter) && given.kind == CValue::Kind::Int)
            text += QString::asprintf(QByteArray(start + "lld").constData(), given.number);
        else if (letter.size() == 1 && QStringView(u"fge").contains(letter) &&
                 given.kind == CValue::Kind::Real)
            text += QString::asprintf(QByteArray(start + letter.toLatin1()).constData(),
                                      m_trace.numbers[given.id].get_d());
        else if (letter == u"c" && given.kind == CValue::Kind::Int)
            text += QChar(char16_t(given.number));
        else if (letter == u"s" && given.kind == CValue::Kind::String)
            text += m_strings[given.id];
        else
            throw CFault{"format", match.captured()};
    }
    return text + format.mid(done);
}

CValue CMachine::callLibrary(const CExpression& expression, const std::vector<CValue>& arguments) {
    const auto print = [this](const QString& text) {
        spend(10 * text.size());
        m_run.print(text);
        m_facts.printed += text;
        m_trace.outcome.prints = true;
        return CValue::ofInt(text.size());
    };
    const auto real = [&](int index) -> const Coef& { return m_trace.numbers[arguments[index].id]; };
    const auto function = CLibrary(expression.index);
    if ((function == CLibrary::Printf || function == CLibrary::Puts) &&
        arguments[0].kind != CValue::Kind::String)
        throw CFault{"format", "%s"};
    switch (function) {
    case CLibrary::Malloc:
        return m_memory.allocateBytes(arguments[0].number, false);
    case CLibrary::Calloc:
        return m_memory.allocateBytes(
            qint64(std::clamp(double(arguments[0].number) * double(arguments[1].number), 0.0, 1e15)), true);
    case CLibrary::Free:
        m_memory.free(arguments[0], expression.parts[0]->text);
        break;
    case CLibrary::Printf:
        return print(formatted(arguments));
    case CLibrary::Puts:
        return print(m_strings[arguments[0].id] + '\n');
    case CLibrary::Putchar:
        return print(QChar(char16_t(arguments[0].number)));
    case CLibrary::Fabs:
        return CValue::ofReal(m_heap.store(abs(real(0))));
    case CLibrary::Abs:
        return CValue::ofInt(std::abs(arguments[0].number));
    case CLibrary::Pow: {
        const std::optional<int> exponent = smallInteger(real(1));
        if (!exponent)
            throw Refusal(ListingText::tr("Numbers are exact here, so pow takes only whole exponents."));
        if (*exponent < 0 && sgn(real(0)) == 0)
            throw CFault{"division-real"};
        const Coef raised = power(real(0), *exponent);
        spend(qint64(mpz_size(raised.get_num_mpz_t()) + mpz_size(raised.get_den_mpz_t())) * 10);
        return CValue::ofReal(m_heap.store(raised));
    }
    case CLibrary::Exit:
        throw CFault{"exit"};
    case CLibrary::Assert:
        if (!isTrue(arguments[0]))
            throw CFault{"abort"};
    }
    return CValue::ofInt(0);
}

} // namespace polystep
