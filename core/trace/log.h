#pragma once

#include <QList>

#include <algorithm>
#include <cstdlib>
#include <new>
#include <type_traits>
#include <utility>

namespace polystep {

/// A list of millions of plain values, added at the end. Recording is mostly appending: std::vector would
/// copy everything each time that it grows, where realloc need not, and QList makes a call for each value.
template <class T>
class Log {
    static_assert(std::is_trivially_copyable_v<T>);

public:
    Log() = default;
    Log(const Log& other) {
        reserve(other.m_size);
        m_size = std::copy(other.begin(), other.end(), m_values) - m_values;
    }
    Log(Log&& other) noexcept { swap(other); }
    Log& operator=(Log other) noexcept {
        swap(other);
        return *this;
    }
    ~Log() { std::free(m_values); }

    void append(T value) {
        if (m_size == m_room) [[unlikely]]
            reserve(2 * m_room + 64);
        m_values[m_size++] = value;
    }
    void operator+=(T value) { append(value); }
    void operator+=(const QList<T>& values) {
        for (const T& value : values)
            append(value);
    }
    void truncate(qsizetype size) { m_size = std::min(m_size, size); }
    /// Gives back the room that is not used.
    void squeeze() { reserve(m_size); }

    qsizetype size() const { return m_size; }
    bool isEmpty() const { return m_size == 0; }
    const T* data() const { return m_values; }
    const T* begin() const { return m_values; }
    const T* end() const { return m_values + m_size; }
    const T& operator[](qsizetype i) const {
        Q_ASSERT(i >= 0 && i < m_size);
        return m_values[i];
    }
    T& operator[](qsizetype i) { return const_cast<T&>(std::as_const(*this)[i]); }
    const T& back() const { return (*this)[m_size - 1]; }
    T& back() { return (*this)[m_size - 1]; }

private:
    Q_NEVER_INLINE void reserve(qsizetype room) {
        void* moved = std::realloc(static_cast<void*>(m_values), std::max<qsizetype>(room, 1) * sizeof(T));
        if (!moved)
            throw std::bad_alloc();
        m_values = static_cast<T*>(moved);
        m_room = room;
    }
    void swap(Log& other) noexcept {
        std::swap(m_values, other.m_values);
        std::swap(m_size, other.m_size);
        std::swap(m_room, other.m_room);
    }

    T* m_values = nullptr;
    qsizetype m_size = 0;
    qsizetype m_room = 0;
};

} // namespace polystep
