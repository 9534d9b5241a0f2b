#pragma once

#include <QString>

#include <stdexcept>

namespace polystep {

/// An error whose message is written for the user, in their language.
class UserError : public std::runtime_error {
public:
    explicit UserError(const QString& message) : std::runtime_error(message.toStdString()) {}
    QString message() const { return QString::fromUtf8(what()); }
};

/// Bad input or usage, or a limit passed. The command line exits with 2.
class Refusal : public UserError {
public:
    using UserError::UserError;
};

/// Good input that could not be carried out, such as a failed write. The command line exits with 1.
class Failure : public UserError {
public:
    using UserError::UserError;
};

} // namespace polystep
