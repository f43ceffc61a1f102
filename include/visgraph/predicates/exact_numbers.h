#pragma once

#include <CGAL/Exact_rational.h>
#include <CGAL/Lazy_exact_nt.h>
#include <CGAL/number_utils.h>

#include <cmath>
#include <type_traits>
#include <utility>

namespace visgraph::internal {

/// Maps a kernel's number type to a field in which its values add, multiply and divide exactly.
template <class FT, class = void>
struct Exact_field {
  using Type = FT;
  static const Type& convert(const FT& x) { return x; }
};

template <class FT>
struct Exact_field<FT, std::enable_if_t<std::is_floating_point_v<FT>>> {
  static_assert(sizeof(FT) <= sizeof(double), "long double coordinates are not supported");
  using Type = CGAL::Exact_rational;
  static Type convert(FT x) { return Type(static_cast<double>(x)); }
};

template <class ET>
struct Exact_field<CGAL::Lazy_exact_nt<ET>> {
  using Type = ET;
  static Type convert(const CGAL::Lazy_exact_nt<ET>& x) { return x.exact(); }
};

template <class FT>
typename Exact_field<FT>::Type to_exact(const FT& x) {
  return Exact_field<FT>::convert(x);
}

/// Two doubles, as close together as the number type can give them, with a number between them.
struct Enclosure {
  double low;
  double high;
};

template <class FT>
Enclosure enclose(const FT& x) {
  std::pair<double, double> bounds = CGAL::to_interval(x);
  // A lazy number's interval can be arbitrarily wide until its exact value is known.
  if (bounds.first != bounds.second) bounds = CGAL::to_interval(to_exact(x));
  return {bounds.first, bounds.second};
}

/// The distance between two points, to a few units in the last place.
template <class Point_2>
double distance(const Point_2& p, const Point_2& q) {
  using FT = std::decay_t<decltype(p.x())>;
  const double dx = enclose(FT(p.x() - q.x())).low;
  const double dy = enclose(FT(p.y() - q.y())).low;
  const double squared = dx * dx + dy * dy;
  return std::isnormal(squared) ? std::sqrt(squared) : std::hypot(dx, dy);
}

}  // namespace visgraph::internal
