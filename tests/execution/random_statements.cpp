#include "random_generator.h"

namespace situ::test {

const std::string_view kRandomPrelude = R"(
struct Inner { x: i32, pair: array<u32, 2> }
struct State { v: vec4i, w: vec2u, a: i32, b: u32, list: array<i32, 3>, inners: array<Inner, 3> }
@group(0) @binding(0) var<storage, read_write> states: array<State>;
var<workgroup> tiles: array<Inner, 4>;
var<private> common_state: State;
var<private> lent: Inner;
var<private> trace: u32;
fn record(value: u32) -> u32 { trace = trace * 31 + value; return trace; }
)";

RandomProgram randomProgram(uint32_t seed) { return random::Generator(seed).program(); }

namespace random {
namespace {

constexpr int kExpressionDepth = 2;

Statement sequence(const std::vector<Statement>& statements) {
  std::string text;
  for (const Statement& statement : statements) text += statement.text;
  return {text, [=](Memory& m) {
            for (const Statement& statement : statements) {
              if (Flow flow = statement.run(m); flow != Flow::Next) return flow;
            }
            return Flow::Next;
          }};
}

Place fixedPlace(const std::string& text, const Type& type, const std::string& space, uint32_t slot, bool canLend) {
  return {text, &type, [slot](Memory&) { return slot; }, space, slot, canLend};
}

// Folds every scalar of a place into the trace.
Statement recordAll(const std::string& text, const Type& type, const std::function<uint32_t(Memory&)>& address,
                    uint32_t trace) {
  std::function<std::string(const std::string&, const Type&)> scalars = [&](const std::string& at, const Type& of) {
    std::string lines = of.parts.empty() ? "record(u32(" + at + ")); " : "";
    for (size_t i = 0; i < of.parts.size(); ++i) {
      lines += scalars(at + (of.memberNames.empty() ? "[" + std::to_string(i) + "]" : "." + of.memberNames[i]),
                       *of.parts[i]);
    }
    return lines;
  };
  return {scalars(text, type) + "\n", [=, &type](Memory& m) {
            for (uint32_t word : read(m, address(m), type)) m[trace] = m[trace] * 31 + word;
            return Flow::Next;
          }};
}

}  // namespace

Place Generator::declare(const Type& type, const std::string& space) {
  uint32_t slot = allocate(type.words);
  return fixedPlace("n" + std::to_string(slot), type, space, slot, !space.empty());
}

Statement Generator::declaration() {
  const Type& type = anyType();
  if (oneIn(5)) {
    auto target = place(type, kExpressionDepth, [](const Place& p) { return p.canLend; });
    if (!target) return {};
    Place pointer = declare(kU32, "");
    scope_.push_back({"(*" + pointer.text + ")", &type, [slot = pointer.root](Memory& m) { return m[slot]; },
                      target->space, target->root, true});
    return {fill("let $0 = &$1;\n", {pointer.text, target->text}), [=, address = target->address](Memory& m) {
              m[pointer.root] = address(m);
              return Flow::Next;
            }};
  }
  bool isVariable = !oneIn(3), isZero = isVariable && oneIn(4);
  Expression value = isZero ? literal(type, 0) : expression(type, kExpressionDepth);
  Place name = scope_.emplace_back(declare(type, isVariable ? "function" : ""));
  return {
      fill(isZero ? "$0 $1: $2;\n" : "$0 $1 = $3;\n", {isVariable ? "var" : "let", name.text, type.name, value.text}),
      [=](Memory& m) {
        write(m, name.root, value.run(m));
        return Flow::Next;
      }};
}

Statement Generator::assignment() {
  const Type& type = anyType();
  auto target = place(type, kExpressionDepth, [](const Place& p) { return !p.space.empty(); });
  if (!target) return {};
  auto address = target->address;
  if (!type.isNumeric || oneIn(3)) {
    Expression value = expression(type, kExpressionDepth);
    return {target->text + " = " + value.text + ";\n", [=](Memory& m) {
              uint32_t to = address(m);
              write(m, to, value.run(m));
              return Flow::Next;
            }};
  }
  const char* symbols[] = {"+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>"};
  uint32_t kind = below(oneIn(2) ? 2 : std::size(symbols));
  const IntegerOperation& operation = integerOperations()[kind];
  bool isStep = kind < 2 && type.parts.empty() && oneIn(4);
  Expression value = isStep ? literal(type, 1) : operand(operation, 1, type, kExpressionDepth);
  return {fill(isStep ? "$0$1$1;\n" : "$0 $1= $2;\n", {target->text, symbols[kind], value.text}),
          [=, &type, &operation](Memory& m) {
            uint32_t to = address(m);
            Value old = read(m, to, type);
            Value other = value.run(m);
            for (uint32_t i = 0; i < type.words; ++i)
              m[to + i] = evaluate(operation, type.isSigned, {old[i], other[i]});
            return Flow::Next;
          }};
}

Statement Generator::record() {
  std::optional<Expression> value;
  if (!functions_.empty()) value = call(functions_[below(functions_.size())], kExpressionDepth);
  if (value) {
    return {value->text + ";\n", [run = value->run](Memory& m) {
              run(m);
              return Flow::Next;
            }};
  }
  Expression scalar = expression(oneIn(2) ? kI32 : kU32, kExpressionDepth + 1);
  return {"record(u32(" + scalar.text + "));\n", [=, trace = traceSlot_](Memory& m) {
            uint32_t word = scalar.run(m)[0];
            m[trace] = m[trace] * 31 + word;
            return Flow::Next;
          }};
}

Statement Generator::returnStatement() {
  if (!current_.result) return {"return;\n", [](Memory&) { return Flow::Return; }};
  Expression value = expression(*current_.result, kExpressionDepth);
  return {"return " + value.text + ";\n", [=, slot = current_.resultSlot](Memory& m) {
            write(m, slot, value.run(m));
            return Flow::Return;
          }};
}

Statement Generator::jump(Context context) {
  Statement leave;
  if (context.canContinue && oneIn(2)) {
    leave = {"continue;\n", [](Memory&) { return Flow::Continue; }};
  } else if (context.canBreak && !oneIn(4)) {
    leave = {"break;\n", [](Memory&) { return Flow::Break; }};
  } else if (context.canReturn && (current_.result || oneIn(3))) {
    leave = returnStatement();
  } else {
    return record();
  }
  if (oneIn(6)) return leave;
  Expression when = condition(1);
  return {fill("if $0 { $1}\n", {when.text, leave.text}),
          [=](Memory& m) { return when.run(m)[0] ? leave.run(m) : Flow::Next; }};
}

Statement Generator::branch(Context context, int depth) {
  Expression when = condition(kExpressionDepth);
  Statement yes = block(context, depth - 1, 1 + below(2)), no;
  if (oneIn(2)) no = oneIn(3) ? branch(context, depth - 1) : block(context, depth - 1, 1 + below(2));
  return {fill(no.text.empty() ? "if $0 $1" : "if $0 $1else $2", {when.text, yes.text, no.text}),
          [=](Memory& m) { return when.run(m)[0] ? yes.run(m) : no.run(m); }};
}

Statement Generator::switchStatement(Context context, int depth) {
  context.canBreak = true;
  const Type& type = oneIn(2) ? kI32 : kU32;
  Expression selector = expression(type, kExpressionDepth);
  uint32_t clauseCount = 1 + below(3), fallback = below(clauseCount);
  std::vector<std::string> selectors(clauseCount);
  std::vector<uint32_t> clauseOf;
  selectors[fallback] = "default, ";
  int lowest = type.isSigned ? -2 : 0;
  for (uint32_t i = 0; i < 5; ++i) {
    bool listed = i < clauseCount ? i != fallback || oneIn(2) : oneIn(2);
    clauseOf.push_back(!listed ? fallback : i < clauseCount ? i : below(clauseCount));
    if (listed) selectors[clauseOf[i]] += std::to_string(lowest + static_cast<int>(i)) + ", ";
  }
  std::vector<Statement> clauses;
  std::string text = "switch " + selector.text + " % 6 {\n";
  for (const std::string& list : selectors) {
    clauses.push_back(block(context, depth - 1, 1 + below(2)));
    text += "case " + list + clauses.back().text;
  }
  return {text + "}\n", [=, &type](Memory& m) {
            int64_t position = widen(selector.run(m)[0], type.isSigned) % 6 - lowest;
            Flow flow = clauses[position >= 0 && position < 5 ? clauseOf[position] : fallback].run(m);
            return flow == Flow::Break ? Flow::Next : flow;
          }};
}

// Moves a loop's counter past what its condition promised. It only ever rises, so the loop still ends.
Statement Generator::skipIterations() {
  if (counters_.empty()) return assignment();
  Place counter = counters_[below(counters_.size())];
  uint32_t step = 1 + below(40);
  return {fill(oneIn(2) ? "$0 += $1;\n" : "{ let p = &$0; *p += $1; }\n", {counter.text, std::to_string(step)}),
          [=](Memory& m) {
            m[counter.root] += step;
            return Flow::Next;
          }};
}

Statement Generator::loop(Context context, int depth) {
  enum Form { For, While, Loop };
  Form form = oneIn(2) ? For : oneIn(3) ? While : Loop;
  const Type& type = oneIn(3) ? kI32 : kU32;
  int64_t start = static_cast<int64_t>(below(2)) - (type.isSigned ? below(2) : 0), step = 1 + below(2);
  bool inclusive = oneIn(4);
  Expression bound = literal(type, 2 + below(3));
  if (oneIn(3)) {
    Expression raw = expression(type, 1);
    bound = {"(" + raw.text + " & 3)", [=](Memory& m) { return Value{raw.run(m)[0] & 3}; }};
  }
  Place counter = counters_.emplace_back(declare(type, ""));
  scope_.push_back(counter);
  Statement body = block({true, true, context.canReturn}, depth - 1, 1 + below(3));
  Statement continuing = form == Loop ? block({}, depth - 2, below(2)) : Statement{};
  scope_.pop_back();
  counters_.pop_back();

  const char* patterns[] = {"for (var $0: $1 = $2; $3; $0 += $4) $5", "{ var $0: $1 = $2; while $3 { $0 += $4; $5} }\n",
                            "{ var $0: $1 = $2; loop { $5continuing { $6$0 += $4; break if !($3); } } }\n"};
  std::string test = counter.text + (inclusive ? " <= " : " < ") + bound.text;
  return {fill(patterns[form], {counter.text, type.name, std::to_string(start), test, std::to_string(step), body.text,
                                continuing.text}),
          [=, &type](Memory& m) {
            auto goesOn = [&] {
              int64_t at = widen(m[counter.root], type.isSigned);
              return at < bound.run(m)[0] + inclusive;
            };
            m[counter.root] = start;
            for (bool first = true; (first && form == Loop) || goesOn(); first = false) {
              if (form == While) m[counter.root] += step;
              Flow flow = body.run(m);
              if (flow == Flow::Return) return flow;
              if (flow == Flow::Break) break;
              continuing.run(m);
              if (form != While) m[counter.root] += step;
            }
            return Flow::Next;
          }};
}

Statement Generator::statement(Context context, int depth) {
  switch (below(depth > 0 ? 18 : 12)) {
    case 0:
    case 1: return declaration();
    case 2:
    case 3:
    case 4: return record();
    case 5:
    case 6: return jump(context);
    case 7: return skipIterations();
    case 12:
    case 13: return branch(context, depth);
    case 14: return switchStatement(context, depth);
    case 15:
    case 16:
    case 17: return loop(context, depth);
    default: return assignment();
  }
}

Statement Generator::block(Context context, int depth, uint32_t length) {
  size_t outer = scope_.size();
  std::vector<Statement> statements{{"{\n"}};
  for (uint32_t i = 0; i < length; ++i) statements.push_back(statement(context, depth));
  statements.push_back({"}\n"});
  scope_.resize(outer);
  return sequence(statements);
}

std::string Generator::function() {
  const char* spaces[] = {"", "", "function", "function", "private", "storage", "workgroup"};
  size_t outer = scope_.size();
  current_ = {fill("p$0_$1", {std::to_string(seed_), std::to_string(functions_.size())}), {}, &anyType()};
  current_.resultSlot = allocate(current_.result->words);
  std::string parameters;
  for (uint32_t count = 1 + below(3); count > 0; --count) {
    std::string space = spaces[below(std::size(spaces))];
    const Type* innerParts[] = {&kI32, &kU32, &kPair, &kInner};
    const Type& type = space.empty() || space == "storage" ? anyType() : *innerParts[below(4)];
    Place name = declare(type, space);
    current_.parameters.push_back({&type, space, name.root});
    parameters += fill(space.empty()        ? "$0: $1, "
                       : space == "storage" ? "$0: ptr<$2, $1, read_write>, "
                                            : "$0: ptr<$2, $1>, ",
                       {name.text, type.name, space});
    if (!space.empty()) {
      name.text = "(*" + name.text + ")";
      name.address = [slot = name.root](Memory& m) { return m[slot]; };
    }
    scope_.push_back(name);
  }
  callsLeft_ = 1;
  Statement body = block({false, false, true}, 1, 1 + below(3));
  current_.body = sequence({body, returnStatement()});
  scope_.resize(outer);
  functions_.push_back(current_);
  return fill("fn $0($1) -> $2 {\n$3}\n", {current_.name, parameters, current_.result->name, current_.body.text});
}

RandomProgram Generator::program() {
  traceSlot_ = allocate(1);
  Place common = fixedPlace("common_state", kState, "private", allocate(kStateWords), false);
  scope_.push_back(common);
  std::string source;
  for (uint32_t count = 1 + below(2); count > 0; --count) source += function();

  // Only the body names what it lends by pointer, which keeps it within WGSL's rule against aliasing.
  Place state = fixedPlace("states[slot]", kState, "storage", allocate(kStateWords), true);
  Place lent = fixedPlace("lent", kInner, "private", allocate(kInner.words), true);
  Place tile = fixedPlace("tiles[lane]", kInner, "workgroup", allocate(kInner.words), true);
  Place local = declare(kInner, "function");
  scope_.insert(scope_.end(), {lent, tile, state, local});
  current_ = {};
  callsLeft_ = 3;
  Statement body = sequence(
      {block({false, false, true}, 2, 3 + below(3)), recordAll(local.text, kInner, local.address, traceSlot_)});
  Statement tail = sequence({recordAll(lent.text, kInner, lent.address, traceSlot_),
                             recordAll(tile.text, kInner, tile.address, traceSlot_),
                             recordAll(common.text, kState, common.address, traceSlot_)});
  source += fill("fn p$0(slot: u32, lane: u32) {\nvar $1 = common_state.inners[1];\n$2}\n",
                 {std::to_string(seed_), local.text, body.text});

  constexpr uint32_t kOffsetOfB = 7, kOffsetOfSecondInner = 14;
  return {source, "common_state = states[slot];\n", tail.text + "states[slot].b ^= trace;\n",
          [=, words = memoryWords_, trace = traceSlot_](const Value& input) {
            Memory m(words);
            write(m, state.root, input);
            write(m, common.root, input);
            write(m, local.root, read(input, kOffsetOfSecondInner, kInner));
            body.run(m);
            tail.run(m);
            m[state.root + kOffsetOfB] ^= m[trace];
            return read(m, state.root, kState);
          }};
}

}  // namespace random
}  // namespace situ::test
