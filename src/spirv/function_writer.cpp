#include "spirv/function_writer.h"

namespace situ::spirv {
namespace {

constexpr size_t kMaxFunctionParameters = 255;

}  // namespace

Id Instances::request(Builder& builder, const wgsl::Function& function, std::vector<Place> pointers) {
  std::vector<uintptr_t> shape{function.index};
  for (const Place& place : pointers) {
    shape.push_back(place.storage == spv::StorageClassFunction ? 0 : place.variable);
    shape.push_back(reinterpret_cast<uintptr_t>(place.variableType));
    shape.push_back(place.path.size());
    for (const Place::Step& step : place.path) shape.push_back(step.member);
  }
  Id& id = byShape_[std::move(shape)];
  if (!id) {
    id = builder.newId();
    waiting.push_back({id, &function, std::move(pointers)});
  }
  return id;
}

FunctionWriter::FunctionWriter(Code& code, Memory& memory, Instances& instances, const wgsl::Function& function)
    : code_(code),
      builder_(code.builder),
      memory_(memory),
      instances_(instances),
      function_(function),
      locals_(function.locals.size()) {
  memory_.beginFunction();
  // Each instance costs this much even if it yields no code.
  code_.spend(function.span.length + function.locals.size());
}

void FunctionWriter::begin(const Instance& instance) {
  Words types;
  std::vector<Id*> ids;
  auto take = [&](Id type, Id& id) {
    types.push_back(type);
    ids.push_back(&id);
  };
  auto pointer = instance.pointers.begin();
  auto takePlace = [&](Place& place) {
    place = *pointer++;
    if (place.storage == spv::StorageClassFunction) {
      take(builder_.pointerType(place.storage, code_.types.plain(place.variableType)), place.variable);
    }
    for (Place::Step& step : place.path) {
      if (step.member == Place::Step::kElement) take(code_.types.plain(u32Type()), step.index);
    }
  };
  for (const wgsl::Variable* parameter : function_.parameters) {
    Local& local = locals_[parameter->index];
    if (isPassedByPlace(parameter->type)) {
      takePlace(local.place);
    } else {
      local.value.type = parameter->type;
      take(code_.types.plain(parameter->type), local.value.id);
    }
  }
  if (isLarge(function_.result)) takePlace(result_);
  if (types.size() > kMaxFunctionParameters) {
    code_.refuse(fmt::format("'{}' needs {} parameters with the indices of its pointers, and SPIR-V allows {}",
                             function_.name, types.size(), kMaxFunctionParameters));
  }
  builder_.name(instance.id, function_.name);
  builder_.beginFunction(instance.id, code_.types.plain(returnType()), types);
  for (size_t i = 0; i < ids.size(); ++i) *ids[i] = builder_.parameter(types[i]);
}

void FunctionWriter::bind(const wgsl::Variable& variable, Term value) {
  locals_[variable.index].value = value;
  locals_[variable.index].definedAt = builder_.mark();
}

Footprint FunctionWriter::writeBody() {
  size_t before = builder_.wordCount();
  block(function_.body);
  if (builder_.block()) leave(nullptr);
  footprint_.words = builder_.wordCount() - before;
  return std::move(footprint_);
}

}  // namespace situ::spirv
