class Halt(Exception):
    pass

def run(code):
    stack, pc = [], 0
    def jump_if(target):
        nonlocal pc
        if stack.pop():
            pc = target
    def halt():
        raise Halt(stack[-1])
    ops = {
        "push": stack.append,
        "copy": lambda depth: stack.append(stack[-depth]),
        "swap": lambda: stack.extend([stack.pop(), stack.pop()]),
        "add": lambda: stack.append(stack.pop() + stack.pop()),
        "show": lambda: print(stack[-1], end=" "),
        "jump_if": jump_if,
        "halt": halt,
    }
    try:
        while True:
            name, *operands = code[pc].split()
            pc += 1
            ops[name](*map(int, operands))
    except Halt as stop:
        return stop.args[0]
    except LookupError as e:
        return f"{type(e).__name__} at {pc}"

print(run("push 1,push 6,swap,copy 1,add,show,swap,push -1,add,copy 1,jump_if 2,swap,halt".split(",")))
print(run(["add"]), run(["dance"]))
