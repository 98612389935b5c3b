// The generator behind random_program.h. Its expressions and its statements each have a file.
#pragma once

#include <optional>
#include <random>

#include "integer_reference.h"
#include "pattern.h"
#include "random_program.h"

namespace situ::test::random {

// A value is its scalars in order. WGSL has no recursion, so every name has one fixed place in memory.
using Value = std::vector<uint32_t>;
using Memory = std::vector<uint32_t>;

struct Type {
  std::string name;
  uint32_t words = 1;
  bool isSigned = false;
  bool isNumeric = false;  // A scalar or a vector.
  std::vector<const Type*> parts;
  std::vector<std::string> memberNames;
};

extern const Type kI32, kU32, kVec4i, kVec2u, kPair, kList, kInner, kInners, kState;

struct Expression {
  std::string text;
  std::function<Value(Memory&)> run;
};

// Something with an address: a variable, a `let`, or a part of one.
struct Place {
  std::string text;
  const Type* type = nullptr;
  std::function<uint32_t(Memory&)> address;
  std::string space;     // Empty when it cannot be written.
  uint32_t root = 0;     // Two pointer arguments must not share it.
  bool canLend = false;  // No function that it could be passed to also names it.
};

enum class Flow { Next, Break, Continue, Return };

struct Statement {
  std::string text;
  std::function<Flow(Memory&)> run = [](Memory&) { return Flow::Next; };
};

struct Function {
  struct Parameter {
    const Type* type;
    std::string space;  // Empty when it is passed by value.
    uint32_t slot;
  };
  std::string name;
  std::vector<Parameter> parameters;
  const Type* result = nullptr;
  uint32_t resultSlot = 0;
  Statement body;
};

Value read(const Memory& memory, uint32_t address, const Type& type);
void write(Memory& memory, uint32_t address, const Value& value);

class Generator {
 public:
  explicit Generator(uint32_t seed) : seed_(seed), engine_(seed) {}
  RandomProgram program();

 private:
  // The standard's distributions differ between libraries, and its engines do not.
  uint32_t below(size_t limit) { return static_cast<uint32_t>(engine_() % limit); }
  bool oneIn(uint32_t n) { return below(n) == 0; }
  const Type& numericType();
  const Type& anyType();
  uint32_t allocate(uint32_t words) { return (memoryWords_ += words) - words; }

  // random_expressions.cpp. No expression is constant, so none can be an error at creation.
  Expression expression(const Type& type, int depth);
  Expression literal(const Type& type, uint32_t bits);
  Expression operand(const IntegerOperation& operation, size_t position, const Type& type, int depth);
  Expression operation(const Type& type, int depth);
  Expression construct(const Type& type, int depth);
  Expression condition(int depth);
  Expression index(uint32_t count, int depth);
  std::optional<Expression> call(const Function& function, int depth);
  std::optional<Place> place(const Type& type, int depth, const std::function<bool(const Place&)>& allowed);
  Place partOf(Place whole, const Type& type, int depth);

  // random_statements.cpp
  struct Context {
    bool canBreak = false, canContinue = false, canReturn = false;
  };
  Statement statement(Context context, int depth);
  Statement block(Context context, int depth, uint32_t length);
  Statement declaration();
  Statement assignment();
  Statement record();
  Statement jump(Context context);
  Statement branch(Context context, int depth);
  Statement switchStatement(Context context, int depth);
  Statement loop(Context context, int depth);
  Statement skipIterations();
  Statement returnStatement();
  std::string function();
  Place declare(const Type& type, const std::string& space);

  uint32_t seed_;
  std::mt19937 engine_;
  uint32_t memoryWords_ = 0;
  uint32_t traceSlot_ = 0;
  uint32_t callsLeft_ = 0;  // Drivers inline every call, so their number is kept low.
  std::vector<Place> scope_;
  std::vector<Place> counters_;
  std::vector<Function> functions_;
  Function current_;
};

}  // namespace situ::test::random
