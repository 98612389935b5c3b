situ_add_layer(wgsl
  SOURCES
    aliasing.cpp arena.cpp builtin.cpp check_attribute.cpp check_call.cpp check_declaration.cpp check_expression.cpp
    check_interface.cpp check_module.cpp check_statement.cpp check_type.cpp compile.cpp diagnostic.cpp evaluate.cpp
    evaluate_builtin.cpp failure.cpp known_operands.cpp lexer.cpp literal.cpp number.cpp overload_match.cpp
    overload_table.cpp parse_declaration.cpp parse_expression.cpp parse_statement.cpp reflect.cpp specialize.cpp
    type.cpp type_table.cpp unicode.cpp uniformity.cpp uniformity_graph.cpp words.cpp
  USES situ_base)
