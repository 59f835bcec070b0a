// Reduces SI, converted and derived units to pieces, grams, metres and cubic metres.
#include "formats/step/read/Quantities.h"

#include "support/Strings.h"

namespace lineup::step {
namespace {

enum class Dimension : uint8_t { Count, Mass, Length, Volume };

struct Magnitude {
  Decimal value;
  Dimension dimension;
};

/// Units are defined by others in a chain that a faulty file could close. Real ones have one link.
constexpr unsigned kLongestChain = 4;

Decimal powerOfTen(int exponent) { return *Decimal::parse(cat("1E", exponent)); }

std::optional<int> prefixExponent(std::string_view prefix) {
  constexpr std::pair<std::string_view, int> kPrefixes[] = {
      {".GIGA.", 9},  {".MEGA.", 6},   {".KILO.", 3},   {".HECTO.", 2},  {".DECA.", 1}, {"", 0},
      {".DECI.", -1}, {".CENTI.", -2}, {".MILLI.", -3}, {".MICRO.", -6}, {".NANO.", -9}};
  for (const auto& [name, exponent] : kPrefixes)
    if (name == prefix) return exponent;
  return std::nullopt;
}

std::optional<Magnitude> siUnit(Instance unit) {
  const std::string_view name = unit.text("SI_UNIT.name");
  const std::optional<int> exponent = prefixExponent(unit.text("SI_UNIT.prefix"));
  if (!exponent || (name != ".GRAM." && name != ".METRE.")) return std::nullopt;
  return Magnitude{powerOfTen(*exponent), name == ".GRAM." ? Dimension::Mass : Dimension::Length};
}

/// The standard has no name for pieces.
bool meansPieces(Instance unit) {
  if (unit.layout().name == "NAMED_UNIT") return true;
  if (!unit.is("CONTEXT_DEPENDENT_UNIT")) return false;
  const std::string name = asciiLower(trim(unit.text("CONTEXT_DEPENDENT_UNIT.name")));
  for (std::string_view known : {"", "each", "ea", "piece", "pieces", "pc", "pcs", "count", "part",
                                 "parts", "item", "items", "unit", "units"})
    if (name == known) return true;
  return false;
}

std::optional<Magnitude> sizeOf(Instance unit, unsigned depth) {
  if (!unit || depth > kLongestChain) return std::nullopt;
  if (unit.is("SI_UNIT")) return siUnit(unit);
  if (meansPieces(unit)) return Magnitude{Decimal(1), Dimension::Count};
  if (const Instance factor = unit.link("CONVERSION_BASED_UNIT.factor")) {
    const std::optional<Decimal> value = Decimal::parse(factor.text("MEASURE_WITH_UNIT.value"));
    const std::optional<Magnitude> base = sizeOf(factor.link("MEASURE_WITH_UNIT.unit"), depth + 1);
    if (!value || !base) return std::nullopt;
    return Magnitude{*value * base->value, base->dimension};
  }
  const std::vector<Instance> elements = unit.links("DERIVED_UNIT.elements");
  if (elements.size() != 1 ||
      Decimal::parse(elements[0].text("DERIVED_UNIT_ELEMENT.exponent")) != Decimal(3))
    return std::nullopt;
  const auto edge = sizeOf(elements[0].link("DERIVED_UNIT_ELEMENT.unit"), depth + 1);
  if (!edge || edge->dimension != Dimension::Length) return std::nullopt;
  return Magnitude{edge->value * edge->value * edge->value, Dimension::Volume};
}

} // namespace

std::optional<syntax::Quantity> Amount::spell() const {
  if (unit.empty() && value == Decimal(1)) return std::nullopt;
  return syntax::Quantity{value.toString(), {}, std::string(unit)};
}

std::optional<Amount> readAmount(Instance measure) {
  const std::optional<Decimal> value = Decimal::parse(measure.text("MEASURE_WITH_UNIT.value"));
  const std::optional<Magnitude> unit = sizeOf(measure.link("MEASURE_WITH_UNIT.unit"), 0);
  if (!value || !unit || !(*value * unit->value).isPositive()) return std::nullopt;

  // Each dimension has a large unit, of ten to the `exponent`, and one a thousand times smaller.
  const auto in = [&](int exponent, std::string_view large, std::string_view small) {
    const bool isLarge = unit->value >= powerOfTen(exponent);
    return Amount{*value * unit->value * powerOfTen(isLarge ? -exponent : 3 - exponent),
                  isLarge ? large : small};
  };
  switch (unit->dimension) {
  case Dimension::Mass: return in(3, "kg", "g");
  case Dimension::Length: return in(0, "m", "mm");
  case Dimension::Volume: return in(-3, "l", "ml");
  case Dimension::Count: break;
  }
  return Amount{*value * unit->value};
}

} // namespace lineup::step
