#include "random_generator.h"

namespace situ::test {

uint32_t interestingWord(uint32_t choice, uint32_t bits) {
  constexpr uint32_t kEdges[] = {0, 1, 2, 31, 32, 33, 0x7fffffff, 0x80000000, 0x80000001, 0xfffffffe, 0xffffffff};
  switch (choice % 4) {
    case 0: return kEdges[bits % std::size(kEdges)];
    case 1: return bits % 8;
    case 2: return bits % 128 - 64;
    default: return bits;
  }
}

namespace random {

const Type kI32{"i32", 1, true, true};
const Type kU32{"u32", 1, false, true};
const Type kVec4i{"vec4i", 4, true, true, {&kI32, &kI32, &kI32, &kI32}};
const Type kVec2u{"vec2u", 2, false, true, {&kU32, &kU32}};
const Type kPair{"array<u32, 2>", 2, false, false, {&kU32, &kU32}};
const Type kList{"array<i32, 3>", 3, false, false, {&kI32, &kI32, &kI32}};
const Type kInner{"Inner", 3, false, false, {&kI32, &kPair}, {"x", "pair"}};
const Type kInners{"array<Inner, 3>", 9, false, false, {&kInner, &kInner, &kInner}};
const Type kState{"State",
                  kStateWords,
                  false,
                  false,
                  {&kVec4i, &kVec2u, &kI32, &kU32, &kList, &kInners},
                  {"v", "w", "a", "b", "list", "inners"}};

Value read(const Memory& memory, uint32_t address, const Type& type) {
  return {memory.begin() + address, memory.begin() + address + type.words};
}

void write(Memory& memory, uint32_t address, const Value& value) {
  std::copy(value.begin(), value.end(), memory.begin() + address);
}

namespace {

bool holds(const Type& whole, const Type& part) {
  return &whole == &part ||
         std::any_of(whole.parts.begin(), whole.parts.end(), [&](auto* p) { return holds(*p, part); });
}

std::vector<std::string> texts(const std::vector<Expression>& expressions) {
  std::vector<std::string> result;
  result.reserve(expressions.size());
  for (const Expression& expression : expressions) result.push_back(expression.text);
  return result;
}

std::string argumentList(const std::vector<Expression>& expressions) {
  std::string text;
  for (const Expression& expression : expressions) text += (text.empty() ? "" : ", ") + expression.text;
  return "(" + text + ")";
}

std::vector<Value> runInOrder(const std::vector<Expression>& expressions, Memory& memory) {
  std::vector<Value> values;
  values.reserve(expressions.size());
  for (const Expression& expression : expressions) values.push_back(expression.run(memory));
  return values;
}

}  // namespace

const Type& Generator::numericType() {
  const Type* types[] = {&kI32, &kI32, &kI32, &kU32, &kU32, &kU32, &kU32, &kVec4i, &kVec2u};
  return *types[below(std::size(types))];
}

const Type& Generator::anyType() {
  const Type* types[] = {&kPair, &kList, &kInner, &kInner, &kInners};
  return oneIn(4) ? *types[below(std::size(types))] : numericType();
}

Expression Generator::literal(const Type& type, uint32_t bits) {
  return {fill("$0($1)", {type.name, std::to_string(widen(bits, type.isSigned))}),
          [value = Value(type.words, bits)](Memory&) { return value; }};
}

// The specification allows several results for an index out of bounds. Situ's is the last element.
Expression Generator::index(uint32_t count, int depth) {
  if (depth <= 0 || oneIn(3)) return literal(kU32, below(count));
  if (!counters_.empty() && oneIn(2)) {
    Place counter = counters_[below(counters_.size())];
    return {counter.text, [=](Memory& m) { return read(m, counter.address(m), kU32); }};
  }
  Expression raw = expression(oneIn(2) ? kU32 : kI32, depth - 1);
  if (oneIn(3)) return raw;
  uint32_t modulus = count + below(2);
  return {fill("u32($0) % $1", {raw.text, std::to_string(modulus)}),
          [=](Memory& m) { return Value{raw.run(m)[0] % modulus}; }};
}

Place Generator::partOf(Place whole, const Type& type, int depth) {
  while (whole.type != &type) {
    const Type& outer = *whole.type;
    uint32_t chosen = below(outer.parts.size()), offset = 0;
    while (!holds(*outer.parts[chosen], type)) chosen = below(outer.parts.size());
    for (uint32_t i = 0; i < chosen; ++i) offset += outer.parts[i]->words;
    whole.type = outer.parts[chosen];
    whole.canLend &= !outer.isNumeric;
    if (!outer.memberNames.empty() || (outer.isNumeric && oneIn(2))) {
      whole.text += "." + (outer.isNumeric ? std::string(1, "xyzw"[chosen]) : outer.memberNames[chosen]);
      whole.address = [base = whole.address, offset](Memory& m) { return base(m) + offset; };
      continue;
    }
    uint32_t count = outer.parts.size(), stride = whole.type->words;
    Expression at = index(count, depth);
    whole.text += "[" + at.text + "]";
    whole.address = [=, base = whole.address](Memory& m) {
      uint32_t start = base(m);
      return start + std::min(at.run(m)[0], count - 1) * stride;
    };
  }
  return whole;
}

std::optional<Place> Generator::place(const Type& type, int depth, const std::function<bool(const Place&)>& allowed) {
  for (int attempt = 0; attempt < 8; ++attempt) {
    // Recent names are favoured, so that what is declared gets used.
    uint32_t first = below(scope_.size());
    const Place& whole = scope_[std::max(first, below(scope_.size()))];
    if (!holds(*whole.type, type) || !allowed(whole)) continue;
    if (Place part = partOf(whole, type, depth); allowed(part)) return part;
  }
  return std::nullopt;
}

Expression Generator::operand(const IntegerOperation& operation, size_t position, const Type& type, int depth) {
  char kind = operation.operands[position];
  if (kind == 'U' && &type == &kVec4i) {
    Expression scalar = expression(kU32, depth);
    return {"vec4u(" + scalar.text + ")", [=](Memory& m) { return Value(4, scalar.run(m)[0]); }};
  }
  const Type& own = kind == 'T' || (kind == 'U' && &type == &kVec2u) ? type : kU32;
  if (position + 1 < operation.operands.size() || position == 0 || oneIn(2)) return expression(own, depth);
  if (kind != 'T') return literal(own, below(32));
  uint32_t choice = engine_();
  return literal(own, std::max(1u, interestingWord(choice, engine_())));
}

Expression Generator::operation(const Type& type, int depth) {
  constexpr size_t kOperators = 10;
  const IntegerOperation* chosen = nullptr;
  while (!chosen || (chosen->signedOnly && !type.isSigned)) {
    chosen = &integerOperations()[below(oneIn(2) ? kOperators : integerOperations().size())];
  }
  std::vector<Expression> operands;
  for (size_t i = 0; i < chosen->operands.size(); ++i) operands.push_back(operand(*chosen, i, type, depth - 1));
  return {fill(chosen->pattern, texts(operands)), [=, &type](Memory& m) {
            std::vector<Value> values = runInOrder(operands, m);
            Value result(type.words);
            for (size_t lane = 0; lane < result.size(); ++lane) {
              Value scalars;
              for (const Value& value : values) scalars.push_back(value[lane % value.size()]);
              result[lane] = evaluate(*chosen, type.isSigned, scalars);
            }
            return result;
          }};
}

Expression Generator::construct(const Type& type, int depth) {
  std::vector<Expression> parts;
  if (type.parts.empty() && oneIn(3)) {
    parts.push_back(condition(depth - 1));
  } else if (type.parts.empty()) {
    parts.push_back(expression(type.isSigned ? kU32 : kI32, depth - 1));
  }
  for (const Type* part : type.parts) parts.push_back(expression(*part, depth - 1));
  return {type.name + argumentList(parts), [=](Memory& m) {
            Value whole;
            for (const Value& part : runInOrder(parts, m)) whole.insert(whole.end(), part.begin(), part.end());
            return whole;
          }};
}

Expression Generator::condition(int depth) {
  if (depth > 0 && oneIn(3)) {
    const char* connectives[] = {"&&", "||", "&", "|"};
    uint32_t kind = below(4);
    Expression left = condition(depth - 1), right = condition(depth - 1);
    return {fill("($0 $1 !$2)", {left.text, connectives[kind], right.text}), [=](Memory& m) {
              uint32_t first = left.run(m)[0];
              if (kind < 2 && first == kind) return Value{first};
              uint32_t second = !right.run(m)[0];
              return Value{kind % 2 ? first | second : first & second};
            }};
  }
  const char* comparisons[] = {"<", "<=", ">", ">=", "==", "!="};
  uint32_t kind = below(6);
  const Type& type = oneIn(2) ? kI32 : kU32;
  Expression left = expression(type, depth - 1);
  Expression right = oneIn(3) ? literal(type, below(40)) : expression(type, depth - 1);
  return {fill("($0 $1 $2)", {left.text, comparisons[kind], right.text}), [=, &type](Memory& m) {
            int64_t a = widen(left.run(m)[0], type.isSigned);
            int64_t b = widen(right.run(m)[0], type.isSigned);
            bool results[] = {(a < b), a <= b, (a > b), a >= b, a == b, a != b};
            return Value{results[kind]};
          }};
}

std::optional<Expression> Generator::call(const Function& function, int depth) {
  if (callsLeft_ == 0) return std::nullopt;
  --callsLeft_;
  std::vector<Expression> arguments;
  std::vector<uint32_t> roots;
  for (const Function::Parameter& parameter : function.parameters) {
    if (parameter.space.empty()) {
      arguments.push_back(expression(*parameter.type, depth - 1));
      continue;
    }
    std::optional<Place> lent = place(*parameter.type, depth, [&](const Place& p) {
      return p.canLend && p.space == parameter.space && std::count(roots.begin(), roots.end(), p.root) == 0;
    });
    if (!lent) {
      ++callsLeft_;
      return std::nullopt;
    }
    roots.push_back(lent->root);
    arguments.push_back({"&" + lent->text, [address = lent->address](Memory& m) { return Value{address(m)}; }});
  }
  return Expression{function.name + argumentList(arguments), [=](Memory& m) {
                      std::vector<Value> values = runInOrder(arguments, m);
                      for (size_t i = 0; i < values.size(); ++i) write(m, function.parameters[i].slot, values[i]);
                      function.body.run(m);
                      return read(m, function.resultSlot, *function.result);
                    }};
}

Expression Generator::expression(const Type& type, int depth) {
  if (depth > 0) {
    for (const Function& function : functions_) {
      if (function.result != &type || !oneIn(3)) continue;
      if (std::optional<Expression> result = call(function, depth)) return *result;
    }
    uint32_t choice = below(12);
    if (choice < 6 && type.isNumeric) return operation(type, depth);
    if (choice == 6) return construct(type, depth);
    if (choice == 7 && type.isNumeric) {
      std::vector<Expression> parts{expression(type, depth - 1), expression(type, depth - 1), condition(depth - 1)};
      return {"select" + argumentList(parts), [=](Memory& m) {
                std::vector<Value> values = runInOrder(parts, m);
                return values[values[2][0]];
              }};
    }
    if (choice == 8 && &type == &kU32) {
      Expression inner = expression(type, depth - 1);
      return {"record(" + inner.text + ")", [=, trace = traceSlot_](Memory& m) {
                uint32_t value = inner.run(m)[0];
                return Value{m[trace] = m[trace] * 31 + value};
              }};
    }
  }
  std::optional<Place> source;
  while (!source) source = place(type, depth, [](const Place&) { return true; });
  return {source->text, [address = source->address, &type](Memory& m) { return read(m, address(m), type); }};
}

}  // namespace random
}  // namespace situ::test
