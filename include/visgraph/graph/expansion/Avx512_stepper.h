#pragma once

#include <visgraph/graph/expansion/Portable_stepper.h>
#include <visgraph/graph/expansion/Wedge.h>

#include <cstddef>
#include <cstdint>

#if defined(__x86_64__) && defined(__GNUC__) && !defined(VISGRAPH_NO_AVX512)

#include <immintrin.h>

// Only these functions are compiled for AVX-512, so a program runs on any x86-64 processor.
#define VISGRAPH_AVX512 __attribute__((target("avx512f,bmi2,popcnt")))

// GCC 12 warns about the deliberately undefined registers in its own intrinsics (GCC bug 105593).
#pragma GCC diagnostic push
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif

namespace visgraph::internal {

/// `Portable_stepper`, for four wedges at a time: each has a 128-bit lane of a register. It writes
/// the same results, in another order.
class Avx512_stepper {
 public:
  static bool is_available() {
    return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("bmi2");
  }

  VISGRAPH_AVX512 static void classify(const Step_input& input, Wedge_group& group) {
    const Step* const table = input.steps;
    const Xy* const xy = input.xy;
    const Wedge* const wedges = group.wedges;
    Step* const steps = group.steps.data();
    const std::size_t padded_size = (group.size + 3) / 4 * 4;
    for (std::size_t i = 0; i < padded_size; i += 4) {
      for (std::size_t k = i; k < i + 4; ++k) steps[k] = table[wedges[k].entry];
    }

    const __m512d certain = _mm512_set1_pd(input.thresholds.certain);
    const __m512d possible = _mm512_set1_pd(input.thresholds.possible);
    std::uint64_t open = 0;
    std::uint64_t taken = 0;
    std::uint64_t not_ruled_out = 0;
    for (std::size_t i = padded_size; i > 0;) {
      i -= 4;
      const __m512d origin = load_points(xy, wedges + i, &Wedge::source);
      const __m512d apex_yx =
          _mm512_permute_pd(load_points(xy, steps + i, &Step::apex) - origin, 0x55);
      const __m512d right = (load_points(xy, wedges + i, &Wedge::right) - origin) * apex_yx;
      const __m512d left = (load_points(xy, wedges + i, &Wedge::left) - origin) * apex_yx;
      const __m512d determinants =
          _mm512_shuffle_pd(right, left, 0xAA) - _mm512_shuffle_pd(right, left, 0x55);
      taken = taken << 8 | _mm512_cmp_pd_mask(determinants, certain, _CMP_GT_OQ);
      not_ruled_out = not_ruled_out << 8 | _mm512_cmp_pd_mask(determinants, possible, _CMP_NLT_UQ);
      for (std::size_t k = i + 4; k-- > i;) open = 4 * open + steps[k].open_exits;
    }
    const std::uint64_t in_group = ~std::uint64_t{0} >> (64 - 2 * group.size);
    group.open = open;
    group.taken = taken & in_group;
    group.possible = not_ruled_out & in_group;
  }

  VISGRAPH_AVX512 static Step_output branch(const Wedge_group& group, Step_output out) {
    // A wedge is two 64-bit elements, so a mask that keeps it has both of its bits set.
    std::uint64_t rights = 3 * (group.taken & group.open & Wedge_group::right_exits);
    std::uint64_t lefts = 3 * ((group.taken & group.open) >> 1 & Wedge_group::right_exits);
    std::uint64_t splits = group.splits();
    const Wedge* const first = group.wedges;
    const std::size_t size = group.size;
    for (std::size_t i = 0; i < size; i += 4, rights >>= 8, lefts >>= 8, splits >>= 8) {
      const __m512i wedges = _mm512_loadu_si512(first + i);
      const __m512i steps = _mm512_loadu_si512(&group.steps[i]);
      // Each child takes its `entry` from the step, and after a split the apex as one limit.
      constexpr unsigned entries = 0x1111;
      const unsigned split = _pdep_u32(static_cast<unsigned>(splits), 0x3333);
      const __m512i right = _mm512_mask_shuffle_epi32(
          wedges, static_cast<__mmask16>(entries | split << 3), steps, _MM_PERM_AAAB);
      const __m512i left = _mm512_mask_shuffle_epi32(
          wedges, static_cast<__mmask16>(entries | split << 2), steps, _MM_PERM_AAAC);
      out.wedge = append(out.wedge, right, static_cast<__mmask8>(rights));
      out.wedge = append(out.wedge, left, static_cast<__mmask8>(lefts));
      const auto source_and_apex = static_cast<__mmask16>(split << 1 | split << 3);
      _mm256_storeu_si256(
          reinterpret_cast<__m256i*>(out.sight),
          _mm512_castsi512_si256(_mm512_maskz_compress_epi32(source_and_apex, right)));
      out.sight += __builtin_popcount(split);
    }
    return out;
  }

 private:
  static_assert(sizeof(Wedge) == 16 && sizeof(Step) == 16 && sizeof(Sight) == 8);

  template <class Record>
  VISGRAPH_AVX512 static __m512d load_points(const Xy* xy, const Record* four, Node Record::*node) {
    const auto point = [&](std::size_t k) {
      return _mm_castpd_ps(_mm_loadu_pd(&xy[four[k].*node].x));
    };
    __m512 points = _mm512_castps128_ps512(point(0));
    points = _mm512_insertf32x4(points, point(1), 1);
    points = _mm512_insertf32x4(points, point(2), 2);
    return _mm512_castps_pd(_mm512_insertf32x4(points, point(3), 3));
  }

  VISGRAPH_AVX512 static Wedge* append(Wedge* out, __m512i wedges, __mmask8 keep) {
    _mm512_storeu_si512(out, _mm512_maskz_compress_epi64(keep, wedges));
    return out + __builtin_popcount(keep & 0x55U);
  }
};

}  // namespace visgraph::internal

#pragma GCC diagnostic pop
#undef VISGRAPH_AVX512

#else

namespace visgraph::internal {

struct Avx512_stepper : Portable_stepper {
  static bool is_available() { return false; }
};

}  // namespace visgraph::internal

#endif
