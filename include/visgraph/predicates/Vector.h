#pragma once

#include <algorithm>

namespace visgraph::internal {

/// A point or a vector in any arithmetic: doubles, intervals or exact numbers.
template <class Number>
struct Vector {
  Number x;
  Number y;

  friend Vector operator+(const Vector& a, const Vector& b) { return {a.x + b.x, a.y + b.y}; }
  friend Vector operator-(const Vector& a, const Vector& b) { return {a.x - b.x, a.y - b.y}; }
  friend Vector operator-(const Vector& a) { return {-a.x, -a.y}; }
  friend Vector operator*(const Number& factor, const Vector& a) {
    return {factor * a.x, factor * a.y};
  }
  friend Number cross(const Vector& a, const Vector& b) { return a.x * b.y - a.y * b.x; }
  friend Number dot(const Vector& a, const Vector& b) { return a.x * b.x + a.y * b.y; }
};

using Xy = Vector<double>;

/// A box of doubles around an exact point, or around several.
struct Xy_box {
  Xy low;
  Xy high;

  void extend(const Xy_box& other) {
    low = {std::min(low.x, other.low.x), std::min(low.y, other.low.y)};
    high = {std::max(high.x, other.high.x), std::max(high.y, other.high.y)};
  }
};

}  // namespace visgraph::internal
