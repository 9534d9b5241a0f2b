#pragma once

#include <QtGlobal>

/// The limits that docs/limits.md states. Passing one ends in a Refusal that names it.
namespace polystep::limits {

constexpr qint64 inputBytes = 10'000'000;
constexpr qint64 terms = 200'000;
constexpr qint64 exponent = 1'000'000'000;
constexpr qint64 digits = 10'000;
constexpr int brackets = 100;
constexpr qint64 steps = 5'000'000;
constexpr qint64 computedDigits = 20'000'000;

// Those of an edited listing.
constexpr int listingCharacters = 100'000;
constexpr int listingTokens = 200'000; ///< With its macros expanded.
constexpr int listingNesting = 100;
constexpr int listingTerms = 100;
constexpr int listingSteps = 50'000;
constexpr int listingCalls = 400;
constexpr int listingValues = 1'000'000;

} // namespace polystep::limits
