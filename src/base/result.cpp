#include "base/result.h"

namespace situ {

ErrorPtr formatError(ErrorKind kind, fmt::string_view format, fmt::format_args args) {
  return std::make_unique<Error>(Error{kind, fmt::vformat(format, args)});
}

}  // namespace situ
