find_path(SITU_SPIRV_HEADERS spirv/unified1/spirv.hpp REQUIRED DOC "The folder of the package spirv-headers")
situ_add_layer(spirv
  SOURCES builder.cpp code.cpp collective_builtins.cpp early_access.cpp emit.cpp entry.cpp expressions.cpp
          function_writer.cpp loops.cpp memory.cpp operators.cpp pure_builtins.cpp statements.cpp types.cpp
  USES situ_wgsl situ_base)
target_include_directories(situ_spirv SYSTEM PRIVATE ${SITU_SPIRV_HEADERS})
