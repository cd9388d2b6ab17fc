;; A plugin for the tests. Byte 0 of its memory is a counter, and arguments are written from byte 16 on.
(module
  (import "typst_env" "wasm_minimal_protocol_write_args_to_buffer" (func $receive (param i32)))
  (import "typst_env" "wasm_minimal_protocol_send_result_to_host" (func $send (param i32 i32)))
  (memory (export "memory") 1)
  (data (i32.const 0) "0refused")

  (func (export "join") (param $first i32) (param $second i32) (result i32)
    (call $receive (i32.const 16))
    (call $send (i32.const 16) (i32.add (local.get $first) (local.get $second)))
    (i32.const 0))

  (func (export "count") (result i32)
    (call $send (i32.const 0) (i32.const 1))
    (i32.const 0))

  (func (export "step") (result i32)
    (drop (memory.grow (i32.const 1)))
    (i32.store8 (i32.const 0) (i32.add (i32.load8_u (i32.const 0)) (i32.const 1)))
    (i32.const 0))

  (func (export "refuse") (result i32)
    (call $send (i32.const 1) (i32.const 7))
    (i32.const 1))

  (func (export "trap") (result i32)
    (unreachable))

  (func (export "overreach") (result i32)
    (call $send (i32.const -1) (i32.const 2))
    (i32.const 0)))
