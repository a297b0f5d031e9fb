class Refused(Exception):
    pass

class Account:
    def __init__(self, owner, balance=0):
        self.owner, self.balance = owner, balance
    def floor(self):
        return 0
    def change(self, amount):
        if self.balance + amount < self.floor():
            raise Refused(self.owner, -amount)
        self.balance += amount
    def __repr__(self):
        return f"{type(self).__name__}({self.owner!r}, {self.balance})"

class Credit(Account):
    def floor(self):
        return -100

def transact(*moves):
    done = []
    try:
        for account, amount in moves:
            account.change(amount)
            done.append((account, amount))
    except Refused as e:
        for account, amount in reversed(done):
            account.balance -= amount
        print("refused: %s cannot pay %d" % e.args)
        return False
    else:
        return True
    finally:
        print([account for account, _ in moves])

a, b = Account("ann", 50), Credit("bob")
print(transact((a, 80), (b, -80)), transact((a, 30), (b, -30)))
