// An error that the machine throws has its message in its first field, and null in the others.

_titled(title, message) => message == null ? title : '$title: $message';

abstract class Exception {
  factory Exception([message]) = _Exception;
}

class _Exception implements Exception {
  final message;
  _Exception([this.message]);
  toString() => _titled('Exception', message);
}

class FormatException implements Exception {
  final message, source, offset;
  const FormatException([this.message = '', this.source, this.offset]);
  toString() => _titled('FormatException', message == '' ? null : message) + (source is String ? '\n$source' : '');
}

class Error {}

class TypeError extends Error {
  var _message;
  TypeError();
  TypeError.nullCheck() : _message = 'Null check operator used on a null value';
  toString() => _message ?? super.toString();
}

class NoSuchMethodError extends Error {
  var _message;
  toString() => _titled('NoSuchMethodError', _message);
}

class ArgumentError extends Error {
  final message, name, invalidValue;
  var _hasValue;
  ArgumentError([this.message, this.name]);
  ArgumentError.value(this.invalidValue, [this.name, this.message]) : _hasValue = true;
  ArgumentError.notNull([this.name]) : message = 'Must not be null';
  get _title => _hasValue == null ? 'Invalid argument(s)' : 'Invalid argument';

  toString() {
    var text = _titled(name == null ? _title : '${_title} ($name)', message);
    if (_hasValue == null) return text;
    return invalidValue is String ? '$text: "$invalidValue"' : '$text: $invalidValue';
  }
}

class RangeError extends ArgumentError {
  RangeError(super.message);
  RangeError.value(value, [name, message]) : super.value(value, name, message ?? 'Value not in range');
  RangeError.range(value, least, most, [name, message])
      : super.value(value, name, '${message ?? 'Invalid value'}: Not in inclusive range $least..$most');
  get _title => 'RangeError';
}

class StateError extends Error {
  final message;
  StateError(this.message);
  toString() => 'Bad state: $message';
}

class UnsupportedError extends Error {
  final message;
  UnsupportedError(this.message);
  toString() => 'Unsupported operation: $message';
}

class UnimplementedError extends UnsupportedError {
  UnimplementedError([super.message]);
  toString() => _titled('UnimplementedError', message);
}

class IntegerDivisionByZeroException extends UnsupportedError implements Exception {
  IntegerDivisionByZeroException() : super(null);
  toString() => 'IntegerDivisionByZeroException';
}

class ConcurrentModificationError extends Error {
  final modifiedObject;
  ConcurrentModificationError([this.modifiedObject]);
  toString() => _titled('Concurrent modification during iteration', modifiedObject) + '.';
}
