// No two overloads of one name accept the same shapes, so ranking them comes down to choosing T.
#include <algorithm>
#include <vector>

#include "wgsl/failure.h"
#include "wgsl/overloads.h"
#include "wgsl/type_table.h"
#include "wgsl/words.h"

namespace situ::wgsl {
namespace {

constexpr ScalarSet kAbstractScalars = setOf(TypeKind::AbstractInt) | setOf(TypeKind::AbstractFloat);

constexpr ScalarSet conversionsOf(TypeKind scalar) {
  constexpr ScalarSet kOfFloat = setOf(TypeKind::AbstractFloat) | setOf(TypeKind::F32) | setOf(TypeKind::F16);
  if (scalar == TypeKind::AbstractInt) return kOfFloat | kAbstractScalars | setOf(TypeKind::I32) | setOf(TypeKind::U32);
  return scalar == TypeKind::AbstractFloat ? kOfFloat : setOf(scalar);
}

// One attempt at one overload.
class Matcher {
  using enum Pattern::Form;
  using Element = Pattern::Element;

 public:
  Matcher(const Overload& overload, bool allowsAbstract)
      : choices_(allowsAbstract ? overload.choicesOfT : overload.choicesOfT & ~kAbstractScalars) {}

  bool accepts(const Pattern& pattern, const Type* type) {
    switch (pattern.form) {
      case Scalar: return type->isScalar() && acceptsElement(pattern, type->kind);
      case ScalarOrVector:
        if (type->isScalar()) return bindCount(pattern.count, 1) && acceptsElement(pattern, type->kind);
        [[fallthrough]];
      case Vector:
        return type->isVector() && bindCount(pattern.count, type->count) &&
               acceptsElement(pattern, type->element->kind);
      case Matrix:
        return type->isMatrix() && bindCount(pattern.count, type->count) &&
               bindCount(pattern.rows, type->element->count) && acceptsElement(pattern, type->scalar()->kind);
      case Texture:
        if (type->kind != TypeKind::Texture || shapeOf(*type) != pattern.count) return false;
        if ((pattern.reads && type->access == Access::Write) || (pattern.writes && type->access == Access::Read)) {
          return false;
        }
        return (pattern.element == Element::Fixed && pattern.scalar == TypeKind::Void) ||
               acceptsElement(pattern, type->element->kind);
      case Sampler: return type->kind == TypeKind::Sampler;
      case ComparisonSampler: return type->kind == TypeKind::ComparisonSampler;
      default: return type->kind == TypeKind::Pointer && acceptsPointer(pattern, type);
    }
  }

  // Takes the choice of T that the specification ranks first.
  void settle() {
    using enum TypeKind;
    for (const TypeKind kind : {AbstractInt, I32, U32, AbstractFloat, F32, F16, Bool}) {
      if (choices_ & setOf(kind)) {
        t_ = kind;
        return;
      }
    }
  }

  // For a parameter, `argument` is what it was given. For the result, it is the first parameter.
  const Type* instantiate(const Pattern& pattern, const Type* argument) const {
    switch (pattern.form) {
      case Nothing: return voidType();
      case Scalar: return scalarType(elementOf(pattern, argument));
      case Vector:
      case ScalarOrVector: return vectorType(elementOf(pattern, argument), counts_[pattern.count]);
      case Matrix: return matrixType(elementOf(pattern, argument), counts_[pattern.count], counts_[pattern.rows]);
      case FrexpResult: return frexpResultType(argument);
      case ModfResult: return modfResultType(argument);
      case ExchangeResult: return exchangeResultType(argument->scalar());
      case Pointee: return argument->element->kind == TypeKind::Atomic ? argument->scalar() : argument->element;
      default: return argument;
    }
  }

 private:
  bool bindCount(uint8_t name, uint32_t count) {
    if (!counts_[name]) counts_[name] = count;
    return counts_[name] == count;
  }

  bool narrow(ScalarSet allowed) {
    if (!(choices_ & allowed)) return false;
    choices_ &= allowed;
    return true;
  }

  bool acceptsElement(const Pattern& pattern, TypeKind scalar) {
    switch (pattern.element) {
      case Element::Fixed: return convertsTo(scalar, pattern.scalar);
      case Element::T: return narrow(conversionsOf(scalar));
      case Element::Index: return scalarType(scalar)->isInteger();
      case Element::Exponent: return convertsTo(scalar, TypeKind::I32);
    }
    return false;
  }

  bool acceptsPointer(const Pattern& pattern, const Type* pointer) {
    const Type* store = pointer->element;
    if (pattern.form == AtomicPointer) return store->kind == TypeKind::Atomic && narrow(setOf(store->element->kind));
    if (pattern.form == RuntimeArrayPointer) return store->kind == TypeKind::Array && store->has(kRuntimeSized);
    return pointer->space == AddressSpace::Workgroup && (store->has(kConstructible) || store->kind == TypeKind::Atomic);
  }

  TypeKind elementOf(const Pattern& pattern, const Type* argument) const {
    switch (pattern.element) {
      case Element::Fixed: return pattern.scalar;
      case Element::T: return t_;
      case Element::Index: return argument->scalar()->kind == TypeKind::U32 ? TypeKind::U32 : TypeKind::I32;
      case Element::Exponent: return isAbstract(t_) ? argument->scalar()->kind : TypeKind::I32;
    }
    return t_;
  }

  ScalarSet choices_;
  TypeKind t_ = TypeKind::Void;
  std::array<uint8_t, Pattern::kCounts> counts_{0, 1, 2, 3, 4};
};

std::string describeChoices(ScalarSet choices) {
  std::string text;
  for (choices &= ~kAbstractScalars; choices; choices &= choices - 1) {
    text += text.empty() ? "  where T is " : (choices & (choices - 1)) ? ", " : " or ";
    text += nameOf(*scalarType(static_cast<TypeKind>(__builtin_ctz(choices))));
  }
  return text;
}

// Higher for an overload that the caller more likely meant.
int closeness(const Overload& overload, std::span<Expr* const> arguments) {
  Matcher matcher(overload, true);
  int score = overload.parameterCount == arguments.size() ? 1 : 0;
  for (size_t i = 0; i < std::min<size_t>(overload.parameterCount, arguments.size()); ++i) {
    if (matcher.accepts(overload.parameters[i], arguments[i]->type)) score += arguments[i]->type->isHandle() ? 16 : 2;
  }
  return score;
}

std::string adviceFor(std::span<Expr* const> arguments) {
  const auto isNumeric = [](const Expr* argument) { return argument->type->kind <= TypeKind::Matrix; };
  if (arguments.size() < 2 || !isNumeric(arguments[0]) || !isNumeric(arguments[1])) return {};
  const Type* left = arguments[0]->type->scalar();
  if (commonType(left, arguments[1]->type->scalar())) return {};
  return "; convert one side, as WGSL never converts concrete types by itself";
}

[[noreturn, gnu::cold, gnu::noinline]] void failToMatch(std::span<const Overload> overloads,
                                                        std::span<Expr* const> arguments, std::string_view name,
                                                        Span span) {
  constexpr size_t kMostShown = 5;
  std::string given;
  for (const Expr* argument : arguments.first(std::min(arguments.size(), kMaxOverloadParameters + 1))) {
    given += describe(given.empty() ? "{}" : ", {}", argument->type);
  }
  const bool isOperator = name[0] < 'a' || name[0] > 'z';
  const std::string callee = describe(isOperator ? "operator {} " : "{}", name);
  std::string message = describe("no overload matches {}({}){}", callee, given, isOperator ? adviceFor(arguments) : "");

  std::vector<std::pair<int, const Overload*>> ranked;
  for (const Overload& overload : overloads) ranked.emplace_back(-closeness(overload, arguments), &overload);
  std::sort(ranked.begin(), ranked.end());
  for (size_t i = 0; i < std::min(ranked.size(), kMostShown); ++i) {
    const Overload& overload = *ranked[i].second;
    message += describe("\n  candidate: {}{}{}", callee, overload.signature, describeChoices(overload.choicesOfT));
  }
  if (ranked.size() > kMostShown) message += describe("\n  and {} more", ranked.size() - kMostShown);
  const auto shows = [&](const char* text) { return message.find(text) != std::string::npos; };
  if (shows("vecN?")) message += "\n  vecN?<T> is T or vecN<T>";
  if (shows(": I") || shows("<I>")) message += "\n  I is i32 or u32";
  if (shows("<E>")) message += "\n  E is i32";
  if (shows(", A>")) message += "\n  A is an atomic or a constructible type";
  failWith(span, message);
}

}  // namespace

Match matchOverload(std::span<const Overload> overloads, std::span<Expr* const> arguments, std::string_view name,
                    Span span) {
  bool areConstant = true;
  for (const Expr* argument : arguments) areConstant &= argument->phase == Phase::Const;

  for (const Overload& overload : overloads) {
    if (overload.parameterCount != arguments.size()) continue;
    Matcher matcher(overload, areConstant);
    size_t accepted = 0;
    while (accepted < arguments.size() && matcher.accepts(overload.parameters[accepted], arguments[accepted]->type)) {
      ++accepted;
    }
    if (accepted < arguments.size()) continue;

    matcher.settle();
    Match match{};
    for (size_t i = 0; i < arguments.size(); ++i) {
      match.parameters[i] = matcher.instantiate(overload.parameters[i], arguments[i]->type);
    }
    match.result = matcher.instantiate(overload.result, match.parameters[0]);
    return match;
  }
  failToMatch(overloads, arguments, name, span);
}

}  // namespace situ::wgsl
